using System.Buffers;
using DataCleaner.Reading;

namespace DataCleaner.Profiling;

/// <summary>The records of a batch, field by field. Going down a field keeps its tables in the cache, and its branches alike.</summary>
internal readonly struct CellGrid : IDisposable
{
    private readonly Batch _batch;
    private readonly int[] _rows;
    private readonly int[] _bounds;
    private readonly int _stride;

    [MethodImpl(Hot)]
    public CellGrid(Batch batch, int[] fields)
    {
        _batch = batch;
        _stride = 2 * fields.Length;
        int[] rows = _rows = ArrayPool<int>.Shared.Rent(batch.RowCount);
        int[] bounds = _bounds = ArrayPool<int>.Shared.Rent(checked(batch.RecordCount * _stride));
        int count = 0;
        for (int row = 0, at = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            rows[count++] = row;
            RowValues values = batch.Split(row);
            foreach (int field in fields)
            {
                bool isThere = field < values.Count;
                bounds[at++] = isThere ? values.Start(field) : 0;
                bounds[at++] = isThere ? values.End(field) : 0;
            }
        }
        Count = count;
    }

    /// <summary>How many records there are.</summary>
    public int Count { get; }

    /// <summary>Valid until the batch is asked for another value.</summary>
    /// <param name="column">An index into the fields that the grid was made for.</param>
    public ReadOnlySpan<byte> this[int record, int column]
    {
        [MethodImpl(Inline)]
        get
        {
            int at = (record * _stride) + (2 * column),
                start = _bounds[at],
                end = _bounds[at + 1];
            return start == end ? default : _batch.Value(start, end);
        }
    }

    public int RowOf(int record) => _rows[record];

    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(_rows);
        ArrayPool<int>.Shared.Return(_bounds);
    }
}
