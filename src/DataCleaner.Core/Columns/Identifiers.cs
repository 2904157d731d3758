using DataCleaner.Columns.Types;

namespace DataCleaner.Columns;

/// <summary>Recognises a field that is meant to have another value in each record.</summary>
internal static class Identifiers
{
    private const int FewestIfNamed = 10,
        FewestIfUnnamed = 30,
        LongestMean = 120;

    // The share of the records that it must fill, and how far an estimate of its distinct values may be off.
    private const double LeastFilled = 0.9,
        EstimateError = 0.015;

    // Such values differ from record to record as a rule, but may rightly repeat.
    private static readonly string[] SharedWords =
        "rank ranking position place zip zipcode phone postcode postal tel fax".Split(' ');

    public static bool IsIdentifier(Column column)
    {
        bool isNamed = FieldNames.SaysIdentifier(column.Name);
        if (
            column.Real < (isNamed ? FewestIfNamed : FewestIfUnnamed)
            || column.Distinct < (column.Real * (1 - EstimateError)) - MostRepeats(column)
            || column.Real < LeastFilled * column.Table.All.Max(other => other.Real)
            || FieldNames.HasWord(column.Name, SharedWords)
        )
        {
            return false;
        }

        return column.Reader switch
        {
            NumberReader { IsAlwaysWhole: true, Unit: null } => isNamed
                || (column.Reader.Fitting >= LeastFilled * column.Real && IsSequence(column)),
            DateReader { Type: FieldType.Date } when !isNamed => column.Index == 0 && IsSeriesOfDays(column),
            DateReader { IsDate: true } => isNamed,
            { Type: FieldType.Text } => isNamed
                ? column.MeanLength <= LongestMean
                : column.Index == 0 && AreCodes(column),
            _ => false,
        };
    }

    /// <summary>
    /// With more repeats than this, the field is no identifier after all. The more plainly it is one, the more it may
    /// have: a later field is often a reference to another table.
    /// </summary>
    public static double MostRepeats(Column column)
    {
        double share =
            column.Index > 0 ? 0.016
            : CountsRecords(column) ? 0.35
            : column.Type == FieldType.Date ? 0.2
            : FieldNames.SaysIdentifier(column.Name) ? 0.1
            : 0.03;
        return Math.Max(1, share * column.Real);
    }

    private static bool AreCodes(Column column) =>
        column.CountWhere(Traits.Digit, (in value) => !value.Has(Traits.Space) && value.Span.IndexOf((byte)'/') < 0)
        >= LeastFilled * column.Real;

    /// <summary>Whether most records have their own number, give or take a constant.</summary>
    private static bool CountsRecords(Column column)
    {
        const int MostTried = 2000;
        if (!column.Reader.IsNumeric || !column.IsComplete)
            return false;

        var offsets = new Dictionary<double, long>();
        int count = Math.Min(column.HeldCount, MostTried);
        foreach (int id in Enumerable.Range(0, count).Where(id => column.Values[id] is { Count: > 0, Fits: true }))
            offsets.Increase(column.Values[id].Magnitude - column.Stored.Dictionary.FirstRecordOf(id));
        return offsets.Count > 0 && offsets.Values.Max() * 10 >= count * 8;
    }

    /// <summary>Measurements are nearly unique by being spread out; numbers that are handed out lie close together.</summary>
    private static bool IsSequence(Column column) => Span(column) <= 1.5 * column.Real;

    /// <summary>Events often fall on one day by chance. In a series with one record for each date, far fewer dates repeat.</summary>
    private static bool IsSeriesOfDays(Column column)
    {
        const int FewestByChance = 8;
        double perDay = column.Reader.Fitting / Math.Max(1, Span(column)),
            byChance = Span(column) * (1 - (Math.Exp(-perDay) * (1 + perDay)));
        return column.IsComplete
            && byChance >= FewestByChance
            && column.Values.Count(value => value is { IsReal: true, Count: > 1 }) * 3 <= byChance;
    }

    /// <summary>The width of its range, judged from the middle, where no outlier lies.</summary>
    private static double Span(Column column) =>
        (column.Magnitudes.Quantile(0.9) - column.Magnitudes.Quantile(0.1)) / 0.8;
}
