using System.Buffers;
using DataCleaner.Collections;
using DataCleaner.Tables;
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
        (Batch batch, int stride, int gap, int count) = (_batch, _stride, _batch.DelimiterLength, 0);
        bool hasQuotes = _hasQuotes;
        fixed (
            int* all = _ends,
                records = filled.Records
        )
        fixed (ulong* hashes = filled.Hashes)
        fixed (byte* text = batch.Text.Bytes)
        {
            int* ends = all + _fields[column],
                cell = ends;
            for (int record = 0; record < Count; record++, cell += stride)
            {
                records[count] = record;
                count += (int)((uint)(cell[0] + gap - cell[1]) >> 31);
            }

            // A pair of quotes has bytes, and is empty all the same.
            int kept = 0;
            for (int nth = 0; nth < count; nth++)
            {
                cell = ends + ((records[kept] = records[nth]) * stride);
                int start = cell[0] + gap;
                ReadOnlySpan<byte> value = hasQuotes ? batch.Value(start, cell[1]) : new(text + start, cell[1] - start);
                hashes[kept] = Hash.Stable(value);
                kept += (int)((uint)-value.Length >> 31);
            }
            filled.Count = kept;
        }
    }

    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(_rows);
        ArrayPool<int>.Shared.Return(_ends);
    }
}
