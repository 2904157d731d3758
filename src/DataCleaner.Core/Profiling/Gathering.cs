using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Profiling;

/// <summary>
/// Counts the values of some fields in bounded memory. Each field holds its first distinct values; threads count those
/// by themselves, and leave new ones to the merge step, so that what is held depends on the file alone.
/// </summary>
/// <param name="mostTexts">How many values a field of words may hold.</param>
internal sealed class Gathering(int[] fields, Emptiness emptiness, long memoryLimit, int mostTexts)
{
    public const int MostNumbers = 1 << 16,
        MostTexts = 1 << 18;

    private readonly Lanes<FieldTotals?[]> _lanes = new(() => new FieldTotals[fields.Length]);
    private long _heldBytes;

    public GatheredField[] Fields { get; } = Array.ConvertAll(fields, _ => new GatheredField());

    [MethodImpl(Hot)]
    public Action? Examine(Batch batch)
    {
        var grid = new CellGrid(batch, fields);
        var misses = new List<Miss>();
        FieldTotals?[] lane = _lanes.Take();
        for (int column = 0; column < fields.Length; column++)
            CountColumn(grid, column, batch.FirstRecord, lane[column] ??= new(), misses);
        _lanes.Return(lane);

        Miss[] inOrder = ByRecord(misses, grid.Count);
        return () =>
        {
            using (grid)
                Merge(grid, batch, inOrder);
        };
    }

    public void Finish()
    {
        foreach (FieldTotals?[] lane in _lanes.All)
        {
            for (int column = 0; column < lane.Length; column++)
            {
                Fields[column].Totals.Add(lane[column]!);
                lane[column] = null;
            }
        }
    }

    [MethodImpl(Hot)]
    private void CountColumn(in CellGrid grid, int column, long firstRecord, FieldTotals totals, List<Miss> misses)
    {
        // Read first: a field that closes later may yet gain the value that is missed here.
        bool isClosed = Fields[column].IsClosed;
        HeldValues held = Fields[column].Held;
        ulong checksum = 0;
        for (int record = 0; record < grid.Count; record++)
        {
            ReadOnlySpan<byte> value = grid[record, column];
            if (value.IsEmpty)
                continue;
            ulong hash = Hash.Stable(value);
            checksum += hash * (((ulong)(firstRecord + record) * 2) + 1);
            int id = held.Find(hash);
            if (id >= 0)
                totals.Count(id);
            else if (!isClosed)
                misses.Add(new Miss(hash, record, column));
            else if (!emptiness.IsEmpty(value))
                totals.CountUnheld(hash);
        }
        totals.Checksum += checksum;
    }

    [MethodImpl(Hot)]
    private static Miss[] ByRecord(List<Miss> misses, int records)
    {
        var sorted = new Miss[misses.Count];
        int[] next = new int[misses.Count == 0 ? 0 : records + 1];
        foreach (Miss miss in misses)
            next[miss.Record + 1]++;
        for (int record = 1; record < next.Length; record++)
            next[record] += next[record - 1];
        foreach (Miss miss in misses)
            sorted[next[miss.Record]++] = miss;
        return sorted;
    }

    [MethodImpl(Hot)]
    private void Merge(in CellGrid grid, Batch batch, Miss[] misses)
    {
        foreach (Miss miss in misses)
        {
            GatheredField field = Fields[miss.Column];
            int id = field.Held.Find(miss.Hash);
            if (id < 0 && !field.IsClosed)
            {
                _heldBytes -= field.Held.Bytes;
                id = field.Held.Add(miss.Hash, grid[miss.Record, miss.Column], batch.FirstRecord + miss.Record, batch.LineOf(grid.RowOf(miss.Record)));
                _heldBytes += field.Held.Bytes;
                if (IsFull(field.Held))
                    field.IsClosed = true;
            }
            if (id >= 0)
                field.Totals.Count(id);
            else if (!emptiness.IsEmpty(grid[miss.Record, miss.Column]))
                field.Totals.CountUnheld(miss.Hash);
        }
    }

    /// <summary>No field takes more than is left, so that the small ones always have room.</summary>
    [MethodImpl(Inline)]
    private bool IsFull(HeldValues held) =>
        held.Count == mostTexts
        || (held.Bytes > memoryLimit - _heldBytes && held.Bytes > memoryLimit / (8 * fields.Length))
        || (held.Count == MostNumbers && !HasWords(held));

    private static bool HasWords(HeldValues held) =>
        Enumerable.Range(1, 100).Count(back => (ValueTraits.Of(held[held.Count - back]) & Traits.Digit) == 0) > 10;

    private readonly record struct Miss(ulong Hash, int Record, int Column);
}
