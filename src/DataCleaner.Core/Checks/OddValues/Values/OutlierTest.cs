using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A few numbers or dates that a wide gap parts from all the rest.</summary>
internal sealed class OutlierTest
{
    private const int FewestCells = 20,
        FewestValues = 5,
        DaysInYear = 365;
    private const double MostShare = 0.02,
        Spreads = 4;

    private readonly FieldModel _field;
    private readonly Magnitudes _all;
    private readonly double _year;

    private OutlierTest(FieldModel field)
    {
        (_field, _all) = (field, field.Magnitudes.WithoutSentinels());
        bool hasYears =
            field.Reader is NumberReader { IsAlwaysWhole: true }
            && _all.Total > 0
            && _all.Quantile(0.1) >= 1500
            && _all.Quantile(0.9) <= 2100
            && (
                FieldNames.HasWord(field.Name, "year", "yr", "jahr", "année", "annee", "año", "ano", "anno", "season")
                || field.Name.IndexOf("year", StringComparison.OrdinalIgnoreCase) >= 0
            );
        _year =
            field.Reader.IsDate ? DaysInYear
            : hasYears ? 1
            : 0;
    }

    public static ValueTest? For(FieldModel field)
    {
        if (
            !(field.Reader.IsNumeric || field.Reader.IsDate)
            || field.Reader is DateReader { HasShortYears: true }
            || field.Reader.Fitting < FewestCells
            || (field.Reader.IsNumeric && FieldNames.SaysIdentifier(field.Name))
        )
        {
            return null;
        }

        var test = new OutlierTest(field);
        return test._all.Total < FewestCells || test._all.Values.Length < (test._year > 0 ? 2 : FewestValues)
            ? null
            : test.Make();
    }

    private ValueTest Make()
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
            $"The other {_field.Reader.Plural} lie from {_field.Reader.Show(least)} to {_field.Reader.Show(greatest)}";
        return [MethodImpl(Hot)]
        (in value) =>
        {
            double magnitude = value.Reading.Magnitude;
            if (
                !value.Reading.Fits
                || !(
                    magnitude > greatest
                        ? IsFarAbove(magnitude, coreLow, greatest)
                        : magnitude < least && IsFarBelow(magnitude, least, Math.Min(coreHigh, greatest))
                )
            )
            {
                return null;
            }

            bool hasWrongSign = _field.Reader.IsNumeric && -magnitude >= least && -magnitude <= greatest;
            return new Oddity(
                OddKind.Outlier,
                reason,
                !hasWrongSign ? null
                    : magnitude > 0 ? "-" + value.ToString().TrimStart('+')
                    : value.ToString().TrimStart('-', '−')
            );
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
