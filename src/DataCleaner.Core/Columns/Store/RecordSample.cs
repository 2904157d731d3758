using System.Runtime.InteropServices;
using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>Samples the records whose hashed record numbers are smallest, so that blocks and threads make no difference.</summary>
internal static class RecordSample
{
    private const int MostCells = 2_000_000,
        MostRecords = 20_000,
        FewestRecords = 64,
        LongestValue = 300;

    public static Block Draw(ColumnStore store)
    {
        // The size follows the whole table, so that a field's results are the same whatever others are chosen.
        int size = Math.Max(FewestRecords, Math.Min(MostRecords, MostCells / Math.Max(1, store.Table.Fields.Count)));
        (long[] records, int[] places) = Choose(store.RecordCount, size);


        int[][] codes = Array.ConvertAll(store.Fields, _ => new int[records.Length]);
        byte[]?[]?[] texts = Array.ConvertAll(store.Fields, field => field.IsFull ? new byte[records.Length][] : null);
        store.Scan(block =>
        {
            Copy(block, records, places, codes, texts);
            return null;
        });
        return Encode(store.Fields, records.Length, codes, texts);
    }

    /// <returns>Record numbers from 0 in rising order, and for each its random place in the sample.</returns>
    [MethodImpl(Hot)]
    private static (long[] Records, int[] Places) Choose(long total, int size)
    {
        // About a fifth more records than we need rank under this bound, so only those must be sorted.
        double share = ((size * 1.2) + FewestRecords) / Math.Max(1, total);
        ulong bound = share < 1 ? (ulong)(share * ulong.MaxValue) : ulong.MaxValue;
        var drawn = new List<long>();
        for (long record = 0; record < total; record++)
        {
            if (RankOf(record) <= bound)
                drawn.Add(record);
        }

        int[] byRank = RadixSort.Order(Array.ConvertAll([.. drawn], RankOf)),
            placeOf = new int[byRank.Length];
        for (int place = 0; place < byRank.Length; place++)
            placeOf[byRank[place]] = place;

        size = Math.Min(size, drawn.Count);
        (long[] records, int[] places) = (new long[size], new int[size]);
        for (int nth = 0, kept = 0; nth < drawn.Count; nth++)
        {
            if (placeOf[nth] < size)
                (records[kept], places[kept++]) = (drawn[nth], placeOf[nth]);
        }
        return (records, places);

    }

    private static ulong RankOf(long record) => Hash.Mix((ulong)record + 1);

    [MethodImpl(Hot)]
    private static void Copy(Block block, long[] records, int[] places, int[][] codes, byte[]?[]?[] texts)
    {
        long start = block.FirstRecord - 1;
        int first = Array.BinarySearch(records, start);
        first = first < 0 ? ~first : first;
        for (int column = 0; column < codes.Length; column++)
        {
            if (!block.HasBytes(column))
                continue;

            for (int nth = first; nth < records.Length && records[nth] < start + block.Count; nth++)
            {
                int record = (int)(records[nth] - start),
                    id = block.IdAt(record, column);
                codes[column][places[nth]] = id + Chunk.IdOffset;
                if (id == Block.Loose)
                    texts[column]![places[nth]] = Shortened(block.LooseText(record, column));
            }
        }
    }

    private static byte[] Shortened(ReadOnlySpan<byte> value)
    {
        int length = Math.Min(value.Length, LongestValue);
        while (length < value.Length && Utf8Text.IsContinuation(value[length]))
            length++;
        return value[..length].ToArray();
    }

    private static Block Encode(StoredField[] fields, int count, int[][] codes, byte[]?[]?[] texts)
    {
        var chunks = new Chunk[fields.Length + 2];
        using var bytes = new ByteBuffer();
        bytes.Reserve(chunks.Length * Chunk.Size);
        bytes.Length = chunks.Length * Chunk.Size;
        for (int column = 0; column < fields.Length; column++)
        {
            int start = bytes.Length;
            int[] lengths = Array.ConvertAll(texts[column] ?? [], text => text?.Length ?? 0);
            foreach (byte[]? text in texts[column] ?? [])
                bytes.Append(text);
            PackedNumbers packedLengths = PackedNumbers.Write(lengths, bytes.Length - start, bytes);
            int mostCode = fields[column].Dictionary.Count + Chunk.IdOffset;
            chunks[column] = new(PackedNumbers.Write(codes[column], mostCode, bytes), packedLengths, start);
        }
        MemoryMarshal.AsBytes(chunks.AsSpan()).CopyTo(bytes.Bytes);
        bytes.Length += sizeof(int);
        return new Block(fields, new(bytes.Span.ToArray()), new(0, null, count));
    }
}
