using DataCleaner.Profiling;

namespace DataCleaner.Checks;

/// <summary>Recognises a field that is meant to have another value in each record.</summary>
internal static class Identifiers
{
    private const int FewestCells = 10;

    public static bool IsIdentifier(FieldModel field)
    {
        bool isNamed = FieldNames.SaysIdentifier(field.Name);
        if (
            field.Real < (isNamed ? FewestCells : 3 * FewestCells)
            || field.Real * 10 < field.Table.RecordCount * 9
            || field.Distinct < (field.Real * 0.985) - MostRepeats(field)
        )
        {
            return false;
        }

        if (
            FieldNames.HasWord(
                field.Name,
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

        if (field.Reader is NumberReader { IsAlwaysWhole: true, Unit: null })
            return isNamed || (field.Column == 0 && field.Reader.Fitting * 10 >= field.Real * 9 && IsSequence(field));
        bool AreCodes() =>
            field.CountWhere(entry =>
                entry.Traits.Has(Traits.Digit) && !entry.Traits.Has(Traits.Space) && entry.Span.IndexOf((byte)'/') < 0
            ) * 10
            >= field.Real * 9;
        return field.Type == FieldType.Text && (isNamed ? field.MeanLength <= 120 : field.Column == 0 && AreCodes());
    }

    /// <summary>With more repeats than this, the field is no identifier after all.</summary>
    public static double MostRepeats(FieldModel field) =>
        Math.Max(
            1,
            field.Real
                * (
                    CountsRecords(field) ? 0.35
                    : field.Column > 0 ? 0.016
                    : FieldNames.SaysIdentifier(field.Name) ? 0.1
                    : 0.03
                )
        );

    /// <summary>Whether most records have their own number, give or take a constant.</summary>
    private static bool CountsRecords(FieldModel field)
    {
        if (field.Column > 0 || !field.Reader.IsNumeric || !field.Gathered.IsComplete)
            return false;
        var offsets = new Dictionary<double, long>();
        int count = Math.Min(field.HeldEntries, 2000);
        for (int id = 0; id < count; id++)
        {
            if (field.Entries[id].Count > 0 && field.Reader.Read(field.Entries[id].Span) is { Fits: true } number)
                offsets.Increase(number.Magnitude - field.Gathered.Held.FirstRecordOf(id));
        }
        return offsets.Count > 0 && offsets.Values.Max() * 10 >= count * 8;
    }

    /// <summary>Measurements are nearly unique by being spread out; numbers that are handed out lie close together.</summary>
    private static bool IsSequence(FieldModel field) =>
        field.Magnitudes.Quantile(0.9) - field.Magnitudes.Quantile(0.1) <= 1.2 * field.Real;
}
