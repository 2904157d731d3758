using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>Moves the delimiters that only frame a line, or only end it, out of its fields.</summary>
internal static class Margins
{
    [MethodImpl(Inline)]
    public static void Trim(Batch batch)
    {
        if (batch.Dialect.IsFramed || batch.Dialect.EndsWithDelimiter)
            TrimRecords(batch);
    }

    public static void TrimFrame(Batch batch, ref Row row)
    {
        int next = row.FieldCount > 1 ? batch.Delimiters.Nth(row.Start, 0) + batch.DelimiterLength : 0;
        if (next > 0 && IsMargin(batch, row.Start, next - batch.DelimiterLength))
        {
            batch.Delimiters.Unset(row.Start, next);
            (row.Lead, row.Start, row.FieldCount) = ((byte)(next - row.Start), next, row.FieldCount - 1);
        }
        TrimEnd(batch, ref row);
    }

    [MethodImpl(Hot)]
    public static void TrimEnd(Batch batch, ref Row row)
    {
        if (!EndsWithDelimiter(batch, row))
            return;
        int last = batch.Delimiters.Last(row.End);
        batch.Delimiters.Unset(last, last + 1);
        (row.Trail, row.End, row.FieldCount) = ((byte)(row.End - last), last, row.FieldCount - 1);
    }

    [MethodImpl(Inline)]
    public static bool EndsWithDelimiter(Batch batch, in Row row) =>
        row.FieldCount > 1 && IsMargin(batch, batch.Delimiters.Last(row.End) + batch.DelimiterLength, row.End);

    [MethodImpl(Hot)]
    private static void TrimRecords(Batch batch)
    {
        for (int index = 0; index < batch.RowCount; index++)
        {
            ref Row row = ref batch.Rows[index];
            if (row.IsRecord && batch.Dialect.IsFramed)
                TrimFrame(batch, ref row);
            else if (row.IsRecord && row.FieldCount == batch.Dialect.FieldCount + 1)
                TrimEnd(batch, ref row);
        }
    }

    [MethodImpl(Inline)]
    private static bool IsMargin(Batch batch, int start, int end)
    {
        if (end - start + batch.DelimiterLength > byte.MaxValue)
            return false;
        while (start < end && batch.Text.Bytes[start] == ' ')
            start++;
        return start == end;
    }
}
