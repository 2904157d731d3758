using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Causes;

/// <summary>One of a table's last records.</summary>
/// <param name="FollowsGap">Whether there is an empty line above it.</param>
internal sealed record LastRecord(long Line, long Record, string[] Values, string Text, bool FollowsGap);

/// <summary>
/// Keeps the last records of a table while they could be a footer, and decides at the end which of them are.
/// </summary>
internal sealed class Footers(Table table)
{
    public const int MostRecords = 20;

    private readonly List<LastRecord> _last = [];
    private bool _followsShortRecord,
        _endsWithGap;

    /// <summary>The first record that may yet turn out to be a footer.</summary>
    public long FirstCandidate => _last.Count > 0 ? _last[0].Record : long.MaxValue;

    /// <summary>Called with every batch, in file order. It looks no further up than the last ordinary record.</summary>
    public void Take(Batch batch)
    {
        if (batch.FirstLine is null)
            return;
        int row = batch.RowCount - 1,
            count = 0;
        for (; row >= 0 && count <= MostRecords; row--)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            if (!MayBe(batch, row))
                break;
            count++;
        }
        if (row >= 0)
        {
            _last.Clear();
            _followsShortRecord = batch.Rows[row].FieldCount < table.Fields.Count;
        }
        if (count > 0)
            Keep(batch, row + 1);
        _endsWithGap = batch.RowCount > 0 ? batch.Rows[batch.RowCount - 1].Kind == RowKind.EmptyLine : _endsWithGap;
    }

    /// <summary>The footer's records, from its first to the table's last. Blank ones among them are included.</summary>
    /// <param name="mayReadAgain">Whether the table may be read once more, to check a total.</param>
    public IReadOnlyList<LastRecord> Find(bool mayReadAgain) =>
        _last.Count == 0 ? [] : FooterLines.Among(_last, _followsShortRecord, table, mayReadAgain);

    private void Keep(Batch batch, int firstRow)
    {
        for (int row = firstRow; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            bool followsGap = row > 0 ? batch.Rows[row - 1].Kind == RowKind.EmptyLine : _endsWithGap;
            _last.Add(
                new(
                    batch.LineOf(row)!.Value,
                    batch.RecordOf(row)!.Value,
                    batch.StringsOf(row),
                    batch.TextOf(row),
                    followsGap
                )
            );
        }
        if (_last.Count <= MostRecords)
            return;
        _followsShortRecord = _last[^(MostRecords + 1)].Values.Length < table.Fields.Count;
        _last.RemoveRange(0, _last.Count - MostRecords);
    }

    /// <summary>
    /// A cheap test: the row is short, has at most one value, or starts with a blank or as "Total" does.
    /// </summary>
    private bool MayBe(Batch batch, int row)
    {
        const int LongestFooter = 1 << 16;
        ref Row found = ref batch.Rows[row];
        if (found.End - found.Start > LongestFooter)
            return false;
        RowValues values = batch.Split(row);
        int filled = 0;
        for (int field = 0; field < values.Count && filled < 2; field++)
        {
            ReadOnlySpan<byte> value = values[field];
            if (Blanks.Leading(value) == value.Length)
                continue;
            if (filled++ == 0 && (field > 0 || TotalLabels.MayStart(value)))
                return true;
        }
        return found.FieldCount < table.Fields.Count || filled < 2;
    }
}
