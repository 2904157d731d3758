using System.Runtime.InteropServices;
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
        using var grid = new CellGrid(batch, fields);
        var misses = new ByteBuffer();
        using var cells = new FilledCells(grid.Count);
        FieldTotals?[] lane = _lanes.Take();
        for (int column = 0; column < fields.Length; column++)
        {
            grid.HashColumn(column, cells);
            CountColumn(grid, column, batch.FirstRecord, cells, lane[column] ??= new(), misses);
        }
        _lanes.Return(lane);

        ByteBuffer inOrder = ByRecord(misses, grid.Count);
        return () =>
        {
            using (inOrder)
                Merge(batch, MemoryMarshal.Cast<byte, Miss>(inOrder.Span));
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
        Array.ForEach(Fields, field => field.DropRareValues(emptiness));
    }

    [MethodImpl(Hot)]
    private void CountColumn(
        in CellGrid grid,
        int column,
        long firstRecord,
        FilledCells cells,
        FieldTotals totals,
        ByteBuffer misses
    )
    {
        // Read first: a field that closes later may yet gain the value that is missed here.
        bool isClosed = Fields[column].IsClosed;
        Fields[column].Held.FindAll(cells);
        bool startTells = !emptiness.HasNullValues;
        (int[] records, int[] ids, ulong checksum) = (cells.Records, cells.Ids, 0);
        ReadOnlySpan<ulong> hashes = cells.Hashes.AsSpan(0, cells.Count);
        for (int nth = 0; nth < hashes.Length; nth++)
        {
            (ulong hash, int record) = (hashes[nth], records[nth]);
            checksum += hash * (((ulong)(firstRecord + record) * 2) + 1);
            if (ids[nth] >= 0)
                totals.Count(ids[nth]);
            else if (!isClosed)
                misses.AppendStruct(new Miss(hash, record, column, grid.CellOf(record, column)));
            else if ((startTells && (hash & Hash.StartsVisibly) != 0) || !emptiness.IsEmpty(grid[record, column]))
                totals.CountUnheld(hash);
        }
        totals.Checksum += checksum;
    }

    [MethodImpl(Hot)]
    private static ByteBuffer ByRecord(ByteBuffer unsorted, int records)
    {
        if (unsorted.Length == 0)
            return unsorted;
        var buffer = new ByteBuffer();
        ReadOnlySpan<Miss> misses = MemoryMarshal.Cast<byte, Miss>(unsorted.Span);
        Span<Miss> sorted = MemoryMarshal.Cast<byte, Miss>(buffer.Reserve(unsorted.Length));
        int[] next = new int[records + 1];
        foreach (Miss miss in misses)
            next[miss.Record + 1]++;
        for (int record = 1; record < next.Length; record++)
            next[record] += next[record - 1];
        foreach (Miss miss in misses)
            sorted[next[miss.Record]++] = miss;
        buffer.Length = unsorted.Length;
        unsorted.Dispose();
        return buffer;
    }

    [MethodImpl(Hot)]
    private void Merge(Batch batch, ReadOnlySpan<Miss> misses)
    {
        const int Ahead = 8;
        for (int i = 0; i < misses.Length; i++)
        {
            if (i + Ahead < misses.Length)
                Fields[misses[i + Ahead].Column].Held.Prefetch(misses[i + Ahead].Hash);
            Miss miss = misses[i];
            GatheredField field = Fields[miss.Column];
            int id = field.Held.Find(miss.Hash);
            if (id < 0 && !field.IsClosed)
            {
                _heldBytes -= field.Held.Bytes;
                id = field.Held.Add(
                    miss.Hash,
                    batch.Value(miss.Cell),
                    batch.FirstRecord + miss.Record,
                    batch.LineOf(miss.Cell.Row)
                );
                _heldBytes += field.Held.Bytes;
                if (IsFull(field.Held, batch.FirstRecord + miss.Record))
                    field.Close(isMostlyDistinct: field.Held.Count * 2L > batch.FirstRecord + miss.Record);
            }
            if (id >= 0)
                field.Totals.Count(id);
            else if (!emptiness.IsEmpty(batch.Value(miss.Cell)))
                field.Totals.CountUnheld(miss.Hash);
        }
    }

    /// <summary>No field takes more than is left, so that the small ones always have room.</summary>
    [MethodImpl(Inline)]
    private bool IsFull(HeldValues held, long record) =>
        held.Count == mostTexts
        || (held.Bytes > memoryLimit - _heldBytes && held.Bytes > memoryLimit / (8 * fields.Length))
        || (held.Count == MostNumbers && (record * 9 < MostNumbers * 10L || !HasWords(held)));

    private static bool HasWords(HeldValues held) =>
        Enumerable.Range(1, 100).Count(back => (ValueTraits.Of(held[held.Count - back]) & Traits.Digit) == 0) > 10;

    private readonly record struct Miss(ulong Hash, int Record, int Column, Cell Cell);
}
