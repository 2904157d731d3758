using DataCleaner.Columns.Types;

namespace DataCleaner.Columns;

/// <summary>Recognises a field that is meant to have another value in each record.</summary>
internal static class Identifiers
{
    private const int FewestCells = 10;

    public static bool IsIdentifier(Column column)
    {
        bool isNamed = FieldNames.SaysIdentifier(column.Name);
        if (
            column.Real < (isNamed ? FewestCells : 3 * FewestCells)
            || column.Real * 10 < column.Table.RecordCount * 9
            || column.Distinct < (column.Real * 0.985) - MostRepeats(column)
        )
        {
            return false;
        }

        if (
            FieldNames.HasWord(
                column.Name,
                "rank",
                "ranking",
                "position",
                "place",
                "zip",
                "phone",
                "postcode",
                "postal",
                "tel",
                "fax"
            )
        )
        {
            return false;
        }

        if (column.Reader is NumberReader { IsAlwaysWhole: true, Unit: null })
            return isNamed
                || (column.Index == 0 && column.Reader.Fitting * 10 >= column.Real * 9 && IsSequence(column));
        bool AreCodes() =>
            column.CountWhere(Traits.Digit, (in value) => !value.Has(Traits.Space) && value.Span.IndexOf((byte)'/') < 0)
                * 10
            >= column.Real * 9;
        return column.Type == FieldType.Text && (isNamed ? column.MeanLength <= 120 : column.Index == 0 && AreCodes());
    }

    /// <summary>With more repeats than this, the field is no identifier after all.</summary>
    public static double MostRepeats(Column column) =>
        Math.Max(
            1,
            column.Real
                * (
                    CountsRecords(column) ? 0.35
                    : column.Index > 0 ? 0.016
                    : FieldNames.SaysIdentifier(column.Name) ? 0.1
                    : 0.03
                )
        );

    /// <summary>Whether most records have their own number, give or take a constant.</summary>
    private static bool CountsRecords(Column column)
    {
        if (column.Index > 0 || !column.Reader.IsNumeric || !column.IsComplete)
            return false;
        var offsets = new Dictionary<double, long>();
        int count = Math.Min(column.HeldCount, 2000);
        for (int id = 0; id < count; id++)
        {
            if (column.Values[id].Count > 0 && column.Reader.Read(column.Values[id].Span) is { Fits: true } number)
                offsets.Increase(number.Magnitude - column.Stored.Dictionary.FirstRecordOf(id));
        }
        return offsets.Count > 0 && offsets.Values.Max() * 10 >= count * 8;
    }

    /// <summary>Measurements are nearly unique by being spread out; numbers that are handed out lie close together.</summary>
    private static bool IsSequence(Column column) =>
        column.Magnitudes.Quantile(0.9) - column.Magnitudes.Quantile(0.1) <= 1.2 * column.Real;
}
