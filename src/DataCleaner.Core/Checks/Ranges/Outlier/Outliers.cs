using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Ranges.Outlier;

/// <summary>The <see cref="Claim.Detail"/> of an outlier.</summary>
internal enum Extreme
{
    Time,
    Amount,

    /// <summary>Too great even for a total of all the others.</summary>
    MoreThanTotal,
}

/// <summary>Finds the few numbers or dates of a column, or of a group of its records, that lie far from all the rest.</summary>
internal sealed class Outliers
{
    public const int FewestCells = 20;
    private const int FewestValues = 5,
        FieldsPerSpread = 100;

    private readonly Column _column;
    private readonly Distance _distance;
    private readonly double _least,
        _greatest,
        _typicalLow,
        _typicalHigh,
        _sum;
    private readonly string _reason;

    private Outliers(Column column, Magnitudes all, Distance distance, string group)
    {
        (_column, _distance) = (column, distance);
        double[] values = all.Values;
        (int low, int high) = (0, values.Length - 1);

        // The innermost gap counts, so that one extreme does not hide the next.
        for (
            long index = high, outside = 0;
            index > 0 && (outside += all.Counts[index]) <= distance.MostOutside;
            index--
        )
        {
            high = distance.IsFarAbove(values[index], values[index - 1]) ? (int)index - 1 : high;
        }

        for (
            long index = 0, outside = 0;
            index < high && (outside += all.Counts[index]) <= distance.MostOutside;
            index++
        )
        {
            low = distance.IsFarBelow(values[index], values[index + 1]) ? (int)index + 1 : low;
        }

        (_least, _greatest) = (values[low], values[high]);
        (_typicalLow, _typicalHigh) = (all.Quantile(0.05), all.Quantile(0.95));
        for (int index = low; index <= high; index++)
            _sum += values[index] * all.Counts[index];
        _reason =
            $"The other {column.Reader.Plural}{group} lie from {column.Reader.Show(_least)} to {column.Reader.Show(_greatest)}";
    }

    /// <param name="magnitudes">Those of a group, if not the whole column is judged.</param>
    /// <param name="group">What the reason says of the group.</param>
    public static Outliers? Learn(Column column, Magnitudes? magnitudes = null, string group = "")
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

        Magnitudes all = (magnitudes ?? column.Magnitudes).WithoutSentinels();
        if (all.Total < FewestCells)
            return null;

        Distance? distance =
            TimeDistance.Of(column, all)
            ?? (Distance?)(all.Values.Length < FewestValues ? null : new AmountDistance(column, all));
        return distance is null ? null : new Outliers(column, all, distance, group);
    }

    public ValueJudge Judge => [MethodImpl(Hot)] (in value) => IsFar(value.Magnitude) ? ClaimOn(value) : null;

    [MethodImpl(Inline)]
    public bool IsFar(double magnitude) =>
        magnitude > _greatest
            ? _distance.IsFarAbove(magnitude, _greatest)
            : magnitude < _least && _distance.IsFarBelow(magnitude, _least);

    public Claim ClaimOn(in ColumnValue value)
    {
        double magnitude = value.Magnitude;
        if (_column.Reader.IsNumeric && -magnitude >= _least && -magnitude <= _greatest && magnitude != 0)
        {
            string turned =
                magnitude > 0 ? "-" + value.ToString().TrimStart('+') : value.ToString().TrimStart('-', '−');
            return new Claim(Evidence.Likely, _reason, turned, Evidence.Sure);
        }

        // How many times the spread of the rest it lies away from them.
        double spreads = Math.Max(magnitude - _greatest, _least - magnitude) / Math.Max(_greatest - _least, 1e-9),
            weight = 1 + Math.Log10(1 + Math.Min(spreads, 1e9)),
            confidence = Math.Max(Evidence.Possible, Math.Min(Evidence.Sure, Evidence.FromOdds(weight * weight)));

        // Among hundreds of fields, some have a moderately far value by chance.
        if ((2 + spreads) * FieldsPerSpread < _column.Table.All.Length)
            confidence = Evidence.Doubtful;
        return new Claim(confidence, _reason + FactorThatFits(magnitude))
        {
            Weight = weight,
            IsGarbled = true,
            Detail =
                _distance is TimeDistance ? Extreme.Time
                : Math.Abs(magnitude) > 2 * Math.Abs(_sum) ? Extreme.MoreThanTotal
                : Extreme.Amount,
        };
    }

    /// <summary>A lost decimal mark, or cents, grams or thousands. That is too unsure to suggest.</summary>
    private string FactorThatFits(double magnitude)
    {
        bool isHigh = Math.Abs(magnitude) > Math.Abs(_typicalHigh);
        IEnumerable<string> factors = ((int[])[100, 1000])
            .Where(factor =>
                (isHigh ? magnitude / factor : magnitude * factor) is var moved
                && moved >= _typicalLow
                && moved <= _typicalHigh
            )
            .Select(factor => Text.Visible.Number(factor));
        return _distance is AmountDistance && string.Join(" or ", factors) is not "" and var fitting
            ? $". It would fit if {(isHigh ? "divided" : "multiplied")} by {fitting}"
            : "";
    }
}
