namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises the upper rows of a multi-row header, which have so few names that they look like titles.
/// </summary>
internal static class UpperHeaderRows
{
    private const int InspectedFields = 200,
        InspectedRecords = 5;

    /// <summary>The first of the header's rows, among those of a trial.</summary>
    /// <param name="found">The row that would be the header if it had only one.</param>
    public static int TopOf(List<SampleRow> rows, int found, int count)
    {
        int top = found;
        while (top > 0 && found - top < count - 1 && MayHead(rows[top - 1], rows[top]))
        {
            // If the header is complete without the row above, that row is a title.
            bool hasBlank = rows[top].FilledCount(rows[top].Width) < rows[top].Width;
            if (IsLowest(rows, top + count - 1) || (hasBlank && !NamesLaterField(rows[top - 1])))
                break;
            top--;
        }
        return top;
    }

    /// <summary>Whether a row that was skipped as a title has a name over some other field than the first.</summary>
    public static bool IsAbove(Guess guess) =>
        guess.Trial.HeaderIndex > 0
        && guess.Trial.Rows[guess.Trial.HeaderIndex - 1] is var above
        && MayHead(above, guess.Header)
        && above.Value(0).Length == 0;

    private static bool MayHead(SampleRow above, SampleRow row) =>
        above.Index + 1 == row.Index && above.Width > 1 && above.FilledCount(1) > 0;

    private static bool NamesLaterField(SampleRow row) => row.FilledCount(2) > (row.Value(0).Length > 0 ? 1 : 0);

    /// <summary>
    /// Whether a row differs from the records below it: by a word over numbers, or by a blank first cell.
    /// </summary>
    private static bool IsLowest(List<SampleRow> rows, int index)
    {
        if (index + 1 >= rows.Count)
            return false;
        SampleRow row = rows[index];
        List<SampleRow> records = rows.GetRange(index + 1, Math.Min(InspectedRecords, rows.Count - index - 1));
        bool IsWordOverNumbers(int field) =>
            ValuePattern.Of(row.Value(field)) != ValuePattern.Missing
            && !row.IsNumberOrDate(field)
            && records.TrueForAll(record => record.IsNumberOrDate(field));
        return (row.Value(0).Length == 0 && records.TrueForAll(record => record.Value(0).Length > 0))
            || Enumerable.Range(0, Math.Min(row.Width, InspectedFields)).Any(IsWordOverNumbers);
    }
}
