using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Ranges.Outlier;

/// <summary>Finds the few numbers or dates of a column that a wide gap parts from all the rest.</summary>
internal sealed class Outliers
{
    private const int FewestCells = 20,
        FewestValues = 5,
        DaysInYear = 365;
    private const double MostShare = 0.02,
        Spreads = 4;

    private readonly Column _column;
    private readonly Magnitudes _all;
    private readonly double _year;

    private Outliers(Column column)
    {
        (_column, _all) = (column, column.Magnitudes.WithoutSentinels());
        bool hasYears =
            column.Reader is NumberReader { IsAlwaysWhole: true }
            && _all.Total > 0
            && _all.Quantile(0.1) >= 1500
            && _all.Quantile(0.9) <= 2100
            && (
                FieldNames.HasWord(column.Name, "year", "yr", "jahr", "année", "annee", "año", "ano", "anno", "season")
                || column.Name.IndexOf("year", StringComparison.OrdinalIgnoreCase) >= 0
            );
        _year =
            column.Reader.IsDate ? DaysInYear
            : hasYears ? 1
            : 0;
    }

    public static ValueJudge? Learn(Column column)
    {
        if (
            !(column.Reader.IsNumeric || column.Reader.IsDate)
            || column.Reader is DateReader { HasShortYears: true }
            || column.Reader.Fitting < FewestCells
            || (column.Reader.IsNumeric && FieldNames.SaysIdentifier(column.Name))
        )
        {
            return null;
        }

        var test = new Outliers(column);
        return test._all.Total < FewestCells || test._all.Values.Length < (test._year > 0 ? 2 : FewestValues)
            ? null
            : test.Make();
    }

    private ValueJudge Make()
    {
        double[] values = _all.Values;
        long most = Math.Max(1, (long)(MostShare * _all.Total));
        (double coreLow, double coreHigh) = (_all.Quantile(MostShare), _all.Quantile(1 - MostShare));
        int low = 0,
            high = values.Length - 1;
        for (long index = high, outside = 0; index > 0 && (outside += _all.Counts[index]) <= most; index--)
            high = IsFarAbove(values[index], coreLow, values[index - 1]) ? (int)index - 1 : high;
        for (long index = 0, outside = 0; index < high && (outside += _all.Counts[index]) <= most; index++)
            low = IsFarBelow(values[index], values[index + 1], Math.Min(coreHigh, values[high])) ? (int)index + 1 : low;

        (double least, double greatest) = (values[low], values[high]);
        string reason =
            $"The other {_column.Reader.Plural} lie from {_column.Reader.Show(least)} to {_column.Reader.Show(greatest)}";
        return [MethodImpl(Hot)]
        (in value) =>
        {
            double magnitude = value.Magnitude;
            if (
                !(
                    magnitude > greatest
                        ? IsFarAbove(magnitude, coreLow, greatest)
                        : magnitude < least && IsFarBelow(magnitude, least, Math.Min(coreHigh, greatest))
                )
            )
            {
                return null;
            }

            bool hasWrongSign = _column.Reader.IsNumeric && -magnitude >= least && -magnitude <= greatest;
            string turned =
                magnitude > 0 ? "-" + value.ToString().TrimStart('+') : value.ToString().TrimStart('-', '−');

            // How many times the spread of the rest it lies away from them.
            double spreads = Math.Max(magnitude - greatest, least - magnitude) / Math.Max(greatest - least, 1e-9),
                weight = 1 + Math.Log10(1 + Math.Min(spreads, 1e9));
            return hasWrongSign
                ? new Claim(Evidence.Likely, reason, turned, Evidence.Sure)
                : new Claim(Math.Min(Evidence.Sure, Evidence.FromOdds(weight * weight)), reason)
                {
                    Weight = weight,
                    IsGarbled = true,
                };
        };
    }

    private bool IsFarAbove(double value, double restLow, double restHigh)
    {
        double gap = value - restHigh,
            spread = restHigh - restLow;

        // Records reach far into the past, but hardly into the future.
        if (_year > 0)
            return gap >= 20 * _year && gap >= spread / 3;
        return HasLostSign(value, restLow, restHigh)
            || (gap > Spreads * spread && spread > 0 && IsBeyondTail(value, restHigh, _all.Median));
    }

    private bool IsFarBelow(double value, double restLow, double restHigh)
    {
        double gap = restLow - value,
            spread = restHigh - restLow;
        if (_year > 0)
            return gap >= 40 * _year && gap >= 2 * spread;
        return HasLostSign(value, restLow, restHigh)
            || (gap > Spreads * spread && spread > 0 && IsBeyondTail(-value, -restLow, -_all.Median));
    }

    /// <summary>The rest keep well clear of zero, and this lies among them but for its sign.</summary>
    private bool HasLostSign(double value, double low, double high) =>
        _all.Values.Length >= 12
        && -value >= low
        && -value <= high
        && low * high > 0
        && Math.Min(Math.Abs(low), Math.Abs(high)) * 8 > high - low;

    /// <summary>Incomes and populations spread by factors, so there the step must be a larger factor than the tail has come.</summary>
    private static bool IsBeyondTail(double value, double edge, double median) =>
        edge <= 0
        || (
            median > 0
                ? Math.Log(value / edge) > 1.5 * Math.Log(edge / median)
                : value > 30 * edge && edge < -4 * median
        );
}
