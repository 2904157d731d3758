using System.Buffers;
using System.Runtime.InteropServices;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>
/// Some records of the store, field by field. A field is unpacked when it is first asked for. One thread uses a block
/// at a time, but any thread may read the store's sample.
/// </summary>
internal sealed class Block : IDisposable
{
    /// <summary>In place of an id: a cell with no bytes, and a cell whose value is not in the dictionary.</summary>
    public const int Empty = -2,
        Loose = ValueDictionary.Absent;

    private readonly StoredField[] _fields;
    private readonly ByteBuffer? _buffer;
    private readonly ArraySegment<byte> _bytes;
    private readonly long? _firstLine;
    private readonly int[]?[] _ids,
        _starts;

    /// <param name="buffer">Holds the bytes, if they had to be read from a file.</param>
    public Block(StoredField[] fields, ArraySegment<byte> bytes, BlockPlace place, ByteBuffer? buffer = null)
    {
        (_fields, _bytes, _buffer) = (fields, bytes, buffer);
        (FirstRecord, _firstLine, Count) = (place.FirstRecord, place.FirstLine, place.Count);
        Magnitudes = new double[fields.Length][];
        (_ids, _starts) = (new int[fields.Length + 2][], new int[fields.Length + 1][]);
    }

    /// <summary>The number of its first record in the table, from 1.</summary>
    public long FirstRecord { get; }

    public int Count { get; }

    /// <summary>By column, each record's number or date, for the columns in which those have been read.</summary>
    public double[]?[] Magnitudes { get; }

    public long? LineOf(int record) => _firstLine + (Ids(_fields.Length + 1)[record] + Chunk.IdOffset);

    /// <summary>For each record, its dictionary id, <see cref="Empty"/> or <see cref="Loose"/>.</summary>
    [MethodImpl(Inline)]
    public ReadOnlySpan<int> Ids(int column) => new(_ids[column] ?? UnpackIds(column), 0, Count);

    /// <summary>One of <see cref="Ids"/>, for a caller that wants few of them.</summary>
    public int IdAt(int record, int column) => ChunkOf(column).Codes.At(_bytes, record) - Chunk.IdOffset;

    public bool HasBytes(int column) => ChunkOf(column).Codes.Width > 0;

    public bool MayHaveLoose(int column) => ChunkOf(column).Lengths.Width > 0;

    /// <summary>A value as it is written.</summary>
    [MethodImpl(Inline)]
    public ArraySegment<byte> Text(int record, int column) =>
        Ids(column)[record] is >= 0 and int id ? _fields[column].Dictionary[id] : LooseText(record, column);

    public string String(int record, int column) => Utf8Text.Decode(Text(record, column));

    /// <summary>For a cell that is empty or loose.</summary>
    [MethodImpl(Inline)]
    public ArraySegment<byte> LooseText(int record, int column)
    {
        int[] starts = _starts[column] ?? UnpackStarts(column);
        return new(_bytes.Array!, starts[record], starts[record + 1] - starts[record]);
    }

    /// <summary>Makes a record the only row of a batch from <see cref="BatchBuilder"/>, for code that works on rows.</summary>
    public void CopyTo(Batch batch, int record)
    {
        BatchBuilder.Clear(batch);
        for (int column = 0; column < _fields.Length; column++)
        {
            batch.Text.Append(Text(record, column));
            batch.Text.Append(BatchBuilder.Separator);
        }
        batch.Text.Length--;
        ReadOnlySpan<byte> surplus = LooseText(record, _fields.Length);
        batch.Text.Append(surplus);
        BatchBuilder.EndRow(batch, RowKind.Record, 0, _fields.Length + surplus.Count(BatchBuilder.Separator));
        (batch.FirstRecord, batch.FirstLine) = (FirstRecord + record, LineOf(record));
    }



    /// <summary>Gives back what was unpacked, so that this thread's next block finds the arrays in its cache.</summary>
    public void Repack()
    {
        Release(_ids);
        Release(_starts);
        Release(Magnitudes);
    }

    public void Dispose()
    {
        _buffer?.Dispose();
        Repack();
    }

    private static void Release<T>(T[]?[] arrays)
    {
        foreach (T[]? array in arrays)
        {
            if (array is not null)
                ArrayPool<T>.Shared.Return(array);
        }
        Array.Clear(arrays, 0, arrays.Length);
    }

    private Chunk ChunkOf(int column) => MemoryMarshal.Read<Chunk>(_bytes.AsSpan(column * Chunk.Size));

    private int[] UnpackIds(int column)
    {
        int[] ids = ArrayPool<int>.Shared.Rent(Count);
        ChunkOf(column).Codes.Read(_bytes, ids.AsSpan(0, Count), -Chunk.IdOffset);
        Volatile.Write(ref _ids[column], ids);
        return ids;
    }

    [MethodImpl(Hot)]
    private int[] UnpackStarts(int column)
    {
        Chunk chunk = ChunkOf(column);
        int[] starts = ArrayPool<int>.Shared.Rent(Count + 1);
        chunk.Lengths.Read(_bytes, starts.AsSpan(1, Count));
        for (int record = 0, start = starts[0] = _bytes.Offset + chunk.Text; record < Count; record++)
            starts[record + 1] = start += starts[record + 1];
        Volatile.Write(ref _starts[column], starts);
        return starts;
    }
}

/// <summary>Which records a block holds. Piped records have no line.</summary>
internal readonly record struct BlockPlace(long FirstRecord, long? FirstLine, int Count);
