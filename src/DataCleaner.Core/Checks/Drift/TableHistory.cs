using DataCleaner.Columns;
using DataCleaner.Formats.Delimited;

namespace DataCleaner.Checks.Drift;

/// <summary>What one or more deliveries of a table were like. A baseline stores it as its profile.</summary>
/// <param name="RecordCounts">Of each delivery, the oldest first.</param>
/// <param name="Fields">Those of the latest delivery.</param>
internal sealed record TableHistory(IReadOnlyList<long> RecordCounts, IReadOnlyList<FieldHistory> Fields)
{
    /// <summary>The encoding of a file that has only ASCII, and so could be in almost any.</summary>
    public const string Ascii = "us-ascii";

    /// <summary>Null if it does not apply: a workbook, piped records or a single field.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Null unless the table is a text file.</summary>
    public string? Encoding { get; init; }

    public bool IsEncodingGuessed { get; init; }

    /// <summary>The history of a single delivery.</summary>
    public static TableHistory Of(ColumnSet columns)
    {
        Column[] all = columns.All;
        var file = columns.Table as FileTable;
        string? encoding = file?.Encoding.Encoding.WebName.ToLowerInvariant();
        bool isAscii =
            encoding == "utf-8"
            && file!.Encoding.Bom.Length == 0
            && !all.Any(column => column.Traits.Has(Traits.NonAscii))
            && file.Fields.Headers.All(header => header.All(character => character < 0x80));
        return new([columns.RecordCount], columns.Store.ForEachColumn(index => FieldSurvey.Of(all[index])))
        {
            Delimiter = all.Length > 1 ? file?.Dialect.Delimiter : null,
            Encoding = isAscii ? Ascii : encoding,
            IsEncodingGuessed = file?.Encoding.Guess is not null,
        };
    }

    public static bool HoldsAscii(string encoding) =>
        !encoding.StartsWith("utf-16", StringComparison.Ordinal)
        && !encoding.StartsWith("utf-32", StringComparison.Ordinal);

    /// <summary>
    /// Adds the next delivery. Its fields and dialect become the expected ones, and its figures count as ordinary.
    /// </summary>
    public TableHistory Then(TableHistory next)
    {
        long[] counts = [.. RecordCounts, .. next.RecordCounts];
        if (next.Fields.Count == 0)
            return this with { RecordCounts = counts };

        Dictionary<string, FieldHistory> known = FieldsByName(StringComparer.OrdinalIgnoreCase);
        TableHistory encoded = next.Encoding == Ascii && Encoding is not null && HoldsAscii(Encoding) ? this : next;
        return next with
        {
            RecordCounts = counts,
            Fields =
            [
                .. next.Fields.Select(field =>
                    known.TryGetValue(field.Name, out FieldHistory? earlier) ? earlier.Then(field) : field
                ),
            ],
            Encoding = encoded.Encoding,
            IsEncodingGuessed = encoded.IsEncodingGuessed,
        };
    }

    public Dictionary<string, FieldHistory> FieldsByName(StringComparer comparer)
    {
        var byName = new Dictionary<string, FieldHistory>(comparer);
        foreach (FieldHistory field in Fields)
            byName[field.Name] = field;
        return byName;
    }
}
