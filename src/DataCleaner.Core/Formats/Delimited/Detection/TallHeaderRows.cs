using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>
/// Reads the rows of a header that has more than one. An empty line counts as a row, and a comment does not.
/// </summary>
internal static class TallHeaderRows
{
    /// <summary>Scans on from the end of the first row, until the batch has them all or the file ends.</summary>
    public static ScanStatus Scan(TextSource source, Batch batch, int count, ref int end)
    {
        var scanner = new PlainScanner(source.Unused.Span, source.IsFinished, batch, source.Tuning.RecordLimit);
        if (batch.Dialect.Rule is not null && end < source.Unused.Length)
            scanner.SkipLine(ref end, RowKind.Remark);
        for (int rows = 1; rows < count && (end < source.Unused.Length || !source.IsFinished);)
        {
            ScanStatus status = end < source.Unused.Length ? scanner.ScanRow(ref end) : ScanStatus.NeedsMore;
            if (status != ScanStatus.Complete)
                return status;
            rows += Counts(batch.Rows[batch.RowCount - 1]) ? 1 : 0;
        }
        return ScanStatus.Complete;
    }

    /// <summary>Makes the header of the rows from <paramref name="top"/> to the end of the batch.</summary>
    public static TallHeader Take(Batch batch, int top, int count, string tableName)
    {
        Dialect dialect = batch.Dialect;
        var rows = new List<string[]>();
        for (int index = top; index < batch.RowCount; index++)
        {
            ref Row row = ref batch.Rows[index];
            if (!Counts(row))
                continue;
            if (dialect.IsFramed)
                Margins.TrimFrame(batch, ref row);
            else if (dialect.HeaderFit == HeaderFit.EndsWithDelimiter)
                Margins.TrimEnd(batch, ref row);
            else if (dialect.EndsWithDelimiter && row.FieldCount > batch.Rows[top].FieldCount)
                Margins.TrimEnd(batch, ref row);
            rows.Add(batch.StringsOf(index));
            batch.MakePartOfHeader(index);
        }
        return rows.Count == count ? new TallHeader(rows) : throw TallHeader.CutShort(tableName, rows.Count);
    }

    private static bool Counts(in Row row) => row.HasFields || row.Kind == RowKind.EmptyLine;
}
