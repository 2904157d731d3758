using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks;

/// <summary>
/// The merged cells of a table, with their values and the blanks that they leave. Titles are left out.
/// </summary>
internal sealed class MergedCells
{
    private readonly List<MergedBlock> _blocks = [];
    private int _learned;

    public MergedCells(SheetTable table)
    {
        SheetLayout layout = table.Layout;
        int top = layout.FirstRow + (table.TallHeader?.Rows.Count ?? 0);
        int[] bottoms = new int[layout.Columns.Count];
        foreach (MergedRange range in (table.Survey?.Features.Merges ?? []).OrderBy(range => range.Top))
        {
            table.Host.Cancellation.ThrowIfCancellationRequested();
            int first = range.Columns.First - layout.Columns.First,
                count = Math.Min(range.Columns.Count, bottoms.Length - first);
            if (range.Top < top || range.Top > layout.LastRow || first < 0 || count <= 0)
                continue;

            // Only a damaged sheet has ranges that overlap.
            if (Array.FindIndex(bottoms, first, count, bottom => bottom >= range.Top) >= 0)
                continue;
            bottoms.AsSpan(first, count).Fill(range.Bottom);
            _blocks.Add(new MergedBlock(range, first, first + count - 1));
        }
    }

    public bool IsEmpty => _blocks.Count == 0;

    /// <summary>Notes the value of each block that starts in the batch. Call for each batch, in order.</summary>
    public void Learn(Batch batch)
    {
        for (int row = 0; row < batch.RowCount; row++)
        {
            for (; _learned < _blocks.Count && _blocks[_learned].Range.Top <= batch.LineOf(row); _learned++)
            {
                MergedBlock block = _blocks[_learned];
                if (block.Range.Top == batch.LineOf(row) && batch.Rows[row].HasFields)
                    (block.Value, block.Record) = (batch.String(batch.CellOf(row, block.First)), batch.RecordOf(row));
            }
        }
    }

    /// <summary>
    /// The empty cells that a block with a value covers, in file order. The batch must have been learned.
    /// </summary>
    public IEnumerable<(MergedBlock Block, Cell Cell)> BlanksIn(Batch batch)
    {
        var open = new List<MergedBlock>();
        for (int row = 0, next = 0; row < batch.RowCount; row++)
        {
            long line = batch.LineOf(row)!.Value;
            int count = open.Count;
            for (; next < _blocks.Count && _blocks[next].Range.Top <= line; next++)
            {
                if (_blocks[next].Range.Bottom >= line && _blocks[next].Value.Length > 0)
                    open.Add(_blocks[next]);
            }
            if (open.Count > count)
                open.Sort((left, right) => left.First - right.First);
            open.RemoveAll(block => block.Range.Bottom < line);
            foreach (MergedBlock block in batch.Rows[row].HasFields ? open : [])
            {
                for (int field = block.First; field <= block.Last; field++)
                {
                    if (batch.CellOf(row, field) is var cell && cell.Start == cell.End)
                        yield return (block, cell);
                }
            }
        }
    }
}

/// <summary>One range of merged cells, with its first and last field.</summary>
internal sealed class MergedBlock(MergedRange range, int first, int last)
{
    public MergedRange Range => range;

    public int First => first;

    public int Last => last;

    public string Value { get; set; } = "";

    /// <summary>That of its first cell: 0 in the header.</summary>
    public long? Record { get; set; }
}
