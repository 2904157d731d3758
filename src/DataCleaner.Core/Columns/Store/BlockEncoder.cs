using System.Runtime.InteropServices;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>
/// Turns batches into blocks. Any thread looks values up and counts them. Only the merge step adds a value to a
/// dictionary, so the ids depend on the table alone.
/// </summary>
/// <param name="mostTexts">How many values the dictionary of a field of words may hold.</param>
internal sealed class BlockEncoder(int[] fields, int tableWidth, Emptiness emptiness, long memoryLimit, int mostTexts)
{
    public const int MostNumbers = 1 << 16,
        MostTexts = 1 << 18;

    // The counts of so few values stay in the cache.
    private const int FewCounts = 512;

    private readonly Lanes<Lane> _lanes = new(() => new Lane(fields.Length));
    private long _heldBytes;

    public StoredField[] Fields { get; } = Array.ConvertAll(fields, _ => new StoredField());

    /// <summary>After the fields come two more chunks: the records' surplus values, and their line numbers.</summary>
    /// <returns>The merge step, after which the block is complete.</returns>
    [MethodImpl(Hot)]
    public Action Encode(Batch batch, ByteBuffer block)
    {
        using var grid = new CellGrid(batch, fields);
        using var cells = new FilledCells(grid.Count);
        var misses = new ByteBuffer();
        var chunks = new Chunk[fields.Length + 2];
        block.Reserve((chunks.Length * Chunk.Size) + (batch.Text.Length / 2));
        block.Length = chunks.Length * Chunk.Size;

        Lane lane = _lanes.Take();
        lane.MakeRoom(grid.Count);
        for (int column = 0; column < fields.Length; column++)
        {
            grid.HashColumn(column, cells);
            if (cells.Count > 0)
                chunks[column] = EncodeColumn(grid, column, batch.FirstRecord, cells, lane, block, misses);
        }
        chunks[^2] = EncodeSurplus(batch, grid, lane.Lengths.AsSpan(0, grid.Count), block);
        for (int record = 0; record < grid.Count; record++)
            lane.Codes[record] = batch.Rows[grid.RowOf(record)].LinesAbove;
        chunks[^1] = new(PackedNumbers.Write(lane.Codes.AsSpan(0, grid.Count), batch.LineCount, block), default, 0);
        _lanes.Return(lane);

        MemoryMarshal.AsBytes(chunks.AsSpan()).CopyTo(block.Bytes);
        block.Length += sizeof(int);
        ByteBuffer inOrder = ByRecord(misses, grid.Count);
        return () =>
        {
            using (inOrder)
                AddValues(MemoryMarshal.Cast<byte, Miss>(inOrder.Span), batch.FirstRecord, chunks, block.Bytes);
        };
    }

    public void Finish()
    {
        foreach (Lane lane in _lanes.TakeAll())
        {
            for (int column = 0; column < fields.Length; column++)
                Fields[column].Totals.Add(lane.Totals[column]);
        }
    }

    [MethodImpl(Hot)]
    private Chunk EncodeColumn(
        in CellGrid grid,
        int column,
        long firstRecord,
        FilledCells cells,
        Lane lane,
        ByteBuffer block,
        ByteBuffer misses
    )
    {
        // Read first: a dictionary that fills up later may yet gain the value that is missed here.
        bool isFull = Fields[column].IsFull;
        Fields[column].Dictionary.FindAll(cells);

        Span<int> codes = lane.Codes.AsSpan(0, grid.Count),
            lengths = lane.Lengths.AsSpan(0, grid.Count);
        if (cells.Count < codes.Length)
            codes.Clear();
        int mostId = Fields[column].Dictionary.Count,
            missed = CountHeld(cells, firstRecord, lane.Totals[column], mostId, lane.Codes, lane.Missed);
        if (missed == 0)
            return new(PackedNumbers.Write(codes, mostId + Chunk.IdOffset, block), default, 0);

        lengths.Clear();
        int text = block.Length,
            longest = CopyText(grid, column, cells, lane.Missed.AsSpan(0, missed), lane.Lengths, block);
        NoteMisses(
            cells,
            lane.Missed.AsSpan(0, missed),
            column,
            text,
            block,
            isFull ? lane.Totals[column] : null,
            misses
        );

        // The merge step needs room for the ids that it is still to give out.
        int mostCode = !isFull ? int.MaxValue : (missed == cells.Count ? Block.Loose : mostId) + Chunk.IdOffset;
        return new(PackedNumbers.Write(codes, mostCode, block), PackedNumbers.Write(lengths, longest, block), text);
    }

    /// <summary>Writes each cell's code, and lists the cells that are not in the dictionary. It has no branch to mispredict.</summary>
    [MethodImpl(Hot)]
    private static unsafe int CountHeld(
        FilledCells cells,
        long firstRecord,
        FieldTotals totals,
        int mostId,
        int[] codeArray,
        int[] missedArray
    )
    {
        (int count, int misses, ulong checksum, ulong first) = (cells.Count, 0, 0, ((ulong)firstRecord * 2) + 1);
        fixed (
            int* records = cells.Records,
                ids = cells.Ids,
                codes = codeArray,
                missed = missedArray
        )
        fixed (ulong* hashes = cells.Hashes)
        fixed (long* counts = totals.CountsFor(mostId))
        {
            for (int nth = 0; nth < count && mostId > FewCounts; nth++)
                Bits.Prefetch(ref counts[ids[nth] + 1]);

            for (int nth = 0; nth < count; nth++)
            {
                (int record, int id) = (records[nth], ids[nth]);
                checksum += hashes[nth] * (first + (2 * (ulong)record));
                codes[record] = id + Chunk.IdOffset;
                counts[id + 1]++;
                missed[misses] = nth;
                misses += (int)((uint)id >> 31);
            }
        }
        totals.Checksum += checksum;
        return misses;
    }

    /// <returns>A number that no value's length exceeds.</returns>
    [MethodImpl(Hot)]
    private static unsafe int CopyText(
        in CellGrid grid,
        int column,
        FilledCells cells,
        ReadOnlySpan<int> missed,
        int[] lengths,
        ByteBuffer block
    )
    {
        (int total, int longest) = (0, 0);
        ((int Start, int Length)[] places, int[] records) = (cells.Places, cells.Records);
        foreach (int nth in missed)
            total += places[nth].Length;

        // Both buffers have slack, so a short value is copied as a whole vector.
        fixed (
            byte* text = grid.Text,
                first = block.Reserve(total)
        )
        {
            byte* target = first;
            foreach (int nth in missed)
            {
                (int start, int length) = places[nth];
                if (start >= 0 && length <= Bits.Width)
                    Bits.Copy(text + start, target);
                else
                    grid[records[nth], column].CopyTo(new Span<byte>(target, length));
                target += length;
                longest |= lengths[records[nth]] = length;
            }
        }
        block.Length += total;
        return longest;
    }

    /// <param name="totals">Given if the dictionary is full. Otherwise the merge step decides what becomes of the values.</param>
    [MethodImpl(Hot)]
    private void NoteMisses(
        FilledCells cells,
        ReadOnlySpan<int> missed,
        int column,
        int text,
        ByteBuffer block,
        FieldTotals? totals,
        ByteBuffer misses
    )
    {
        bool firstByteDecides = !emptiness.HasNullValues;
        if (totals?.LooseValues is { } sketch)
        {
            foreach (int nth in missed)
                sketch.Prefetch(cells.Hashes[nth]);
        }

        foreach (int nth in missed)
        {
            (ulong hash, int length) = (cells.Hashes[nth], cells.Places[nth].Length);
            if (totals is null)
            {
                misses.AppendStruct(new Miss(hash, cells.Records[nth], column, text, length));
            }
            else if (
                (firstByteDecides && (hash & Hash.StartsVisibly) != 0) || !emptiness.IsEmpty(block.Bytes.AsSpan(text, length))
            )
            {
                totals.CountLoose(hash);
            }

            text += length;
        }
    }

    [MethodImpl(Hot)]
    private Chunk EncodeSurplus(Batch batch, in CellGrid grid, Span<int> lengths, ByteBuffer block)
    {
        int text = block.Length;
        for (int record = 0; record < lengths.Length; record++)
        {
            (int row, int start) = (grid.RowOf(record), block.Length);
            RowValues values = batch.Rows[row].FieldCount > tableWidth ? batch.Split(row) : default;
            for (int field = tableWidth; field < values.Count; field++)
            {
                block.Append(BatchBuilder.Separator);
                block.Append(values[field]);
            }
            lengths[record] = block.Length - start;
        }
        return new(default, PackedNumbers.Write(lengths, block.Length - text, block), text);
    }

    /// <summary>Values enter the dictionaries record by record, so that the size of a batch makes no difference.</summary>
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
    private void AddValues(ReadOnlySpan<Miss> misses, long firstRecord, Chunk[] chunks, byte[] block)
    {
        const int Ahead = 8;
        for (int i = 0; i < misses.Length; i++)
        {
            if (i + Ahead < misses.Length)
                Fields[misses[i + Ahead].Column].Dictionary.Prefetch(misses[i + Ahead].Hash);

            Miss miss = misses[i];
            StoredField field = Fields[miss.Column];
            var value = new ReadOnlySpan<byte>(block, miss.Start, miss.Length);
            int id = field.Dictionary.Find(miss.Hash);
            if (id < 0 && !field.IsFull)
                id = Add(field, miss.Hash, value, firstRecord + miss.Record);

            if (id >= 0)
            {
                field.Totals.CountsFor(id)[id + 1]++;
                Span<byte> code = block.AsSpan(chunks[miss.Column].Codes.Start + (miss.Record * sizeof(int)));
                System.Buffers.Binary.BinaryPrimitives.WriteInt32LittleEndian(code, id + Chunk.IdOffset);
            }
            else if (!emptiness.IsEmpty(value))
            {
                field.Totals.CountLoose(miss.Hash);
            }
        }
    }

    [MethodImpl(Inline)]
    private int Add(StoredField field, ulong hash, ReadOnlySpan<byte> value, long record)
    {
        ValueDictionary held = field.Dictionary;
        _heldBytes -= held.Bytes;
        int id = held.Add(hash, value, record);
        _heldBytes += held.Bytes;

        // No field takes more than is left, so that the small ones always have room.
        bool takesTooMuch = held.Bytes > memoryLimit - _heldBytes && held.Bytes > memoryLimit / (8 * fields.Length);
        if (takesTooMuch || held.Count == mostTexts || (held.Count == MostNumbers && !IsWorthMore(held, record)))
            field.Close(isMostlyDistinct: held.Count * 2L > record);
        return id;
    }

    /// <summary>Only words that repeat have spellings to compare.</summary>
    private static bool IsWorthMore(ValueDictionary held, long records)
    {
        const int Looked = 100;
        return held.Count * 10L <= records * 9
            && Enumerable.Range(held.Count - Looked, Looked).Count(id => !held[id].Any(Utf8Bytes.IsDigit))
                > Looked / 10;
    }

    /// <summary>A cell whose value was not in the dictionary, and where its text lies in the block.</summary>
    private readonly record struct Miss(ulong Hash, int Record, int Column, int Start, int Length);

    private sealed class Lane(int columns)
    {
        public FieldTotals[] Totals { get; } = [.. Enumerable.Range(0, columns).Select(_ => new FieldTotals())];

        public int[] Codes { get; private set; } = [];

        public int[] Lengths { get; private set; } = [];

        public int[] Missed { get; private set; } = [];

        public void MakeRoom(int records)
        {
            if (records >= Codes.Length)
                (Codes, Lengths, Missed) = (new int[2 * records], new int[2 * records], new int[2 * records]);
        }
    }
}
