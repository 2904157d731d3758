using System.Buffers;
using DataCleaner.Collections;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>The records of a batch, field by field. Going down a field keeps its tables in the cache, and its branches alike.</summary>
internal readonly struct CellGrid : IDisposable
{
    private readonly Batch _batch;
    private readonly int[] _fields;
    private readonly int[] _rows;

    // For each record, where a field before the first would end, and then where each does.
    private readonly int[] _ends;
    private readonly int _stride;
    private readonly bool _hasQuotes;

    /// <param name="fields">The fields that will be asked for, each by its index here: its column.</param>
    [MethodImpl(Hot)]
    public CellGrid(Batch batch, int[] fields)
    {
        (_batch, _fields) = (batch, fields);
        int width = 0,
            count = 0;
        foreach (int field in fields)
            width = Math.Max(width, field + 1);
        _stride = width + 1;
        _hasQuotes = batch.Quoted.Count(0, batch.Text.Length) > 0;
        int[] rows = _rows = ArrayPool<int>.Shared.Rent(batch.RowCount);
        int[] ends = _ends = ArrayPool<int>.Shared.Rent(checked((batch.RecordCount * _stride) + Bitmap.ListSlack));
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            ref Row found = ref batch.Rows[row];
            int first = count * _stride,
                present = Math.Min(found.FieldCount - 1, width);
            ends[first] = found.Start - batch.DelimiterLength;
            batch.Delimiters.List(found.Start, present, ends.AsSpan(first + 1));

            // A missing field ends before it starts.
            for (int last = present + 1; last <= width; last++)
                ends[first + last] = found.End;
            rows[count++] = row;
        }
        Count = count;
    }

    /// <summary>How many records there are.</summary>
    public int Count { get; }

    /// <summary>Valid until the batch is asked for another value.</summary>
    public ReadOnlySpan<byte> this[int record, int column]
    {
        [MethodImpl(Inline)]
        get
        {
            int at = (record * _stride) + _fields[column],
                start = _ends[at] + _batch.DelimiterLength,
                end = _ends[at + 1];
            return end <= start ? default : _batch.Value(start, end);
        }
    }

    public int RowOf(int record) => _rows[record];

    [MethodImpl(Hot)]
    public unsafe void HashColumn(int column, FilledCells filled)
    {
        (int stride, int gap, int count, int all) = (_stride, _batch.DelimiterLength, 0, Count);
        if (!HasBytes(_fields[column]))
        {
            filled.Count = 0;
            return;
        }

        fixed (
            int* ends = _ends,
                records = filled.Records
        )
        fixed ((int Start, int Length)* places = filled.Places)
        fixed (ulong* hashes = filled.Hashes)
        fixed (byte* text = _batch.Text.Bytes)
        {
            int* cell = ends + _fields[column];
            for (int record = 0; record < all; record++, cell += stride)
            {
                int start = cell[0] + gap,
                    length = cell[1] - start;
                (records[count], places[count]) = (record, (start, length));
                count += (int)((uint)-length >> 31);
            }

            if (_hasQuotes)
            {
                filled.Count = HashQuoted(text, places, records, hashes, count);
                return;
            }
            for (int nth = 0; nth < count; nth++)
                hashes[nth] = Hash.Stable(text + places[nth].Start, places[nth].Length);
            filled.Count = count;
        }
    }

    /// <summary>The bytes of the batch, with slack behind them.</summary>
    public byte[] Text => _batch.Text.Bytes;

    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(_rows);
        ArrayPool<int>.Shared.Return(_ends);
    }

    [MethodImpl(Hot)]
    private unsafe bool HasBytes(int field)
    {
        (int stride, int gap) = (_stride, _batch.DelimiterLength);
        fixed (int* ends = _ends)
        {
            for (int* cell = ends + field, last = cell + (Count * stride); cell < last; cell += stride)
            {
                if (cell[1] - cell[0] > gap)
                    return true;
            }
        }
        return false;
    }

    /// <returns>How many cells are left, since a pair of quotes has bytes and is empty all the same.</returns>
    [MethodImpl(Hot)]
    private unsafe int HashQuoted(byte* text, (int Start, int Length)* places, int* records, ulong* hashes, int count)
    {
        (Batch batch, int kept) = (_batch, 0);
        for (int nth = 0; nth < count; nth++)
        {
            (int start, int length) = places[nth];
            ReadOnlySpan<byte> value = batch.Value(start, start + length);
            if (value.IsEmpty)
                continue;

            fixed (byte* first = value)
            {
                hashes[kept] = Hash.Stable(first, value.Length);
                places[kept] = ((ulong)(first - text - start) < (ulong)length ? (int)(first - text) : -1, value.Length);
            }
            records[kept++] = records[nth];
        }
        return kept;
    }
}
