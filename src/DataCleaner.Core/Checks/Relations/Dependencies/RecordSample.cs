using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>
/// An even sample of a table's records, in random order: those whose scattered record numbers are smallest.
/// That depends on neither the blocks nor the threads.
/// </summary>
internal sealed class RecordSample(int fieldCount, Emptiness emptiness)
{
    private const int MostCells = 2 << 20,
        MostRecords = 32 << 10,
        FewestRecords = 64;

    private readonly int _size = Math.Max(FewestRecords, Math.Min(MostRecords, MostCells / Math.Max(1, fieldCount)));
    private readonly List<(long Rank, uint[] Cells)> _records = [];
    private long _worstRank = long.MaxValue;

    public long TotalRecords { get; private set; }

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        var drawn = new List<(long, uint[])>();
        long worstRank = Volatile.Read(ref _worstRank);
        for (int row = 0; row < batch.RowCount; row++)
        {
            long rank = (long)Hash.Mix((ulong)(batch.FirstRecord + batch.Rows[row].RecordsAbove));
            if (rank > worstRank || !batch.Rows[row].IsRecord)
                continue;
            RowValues values = batch.Split(row);
            uint[] cells = new uint[fieldCount];
            for (int field = 0; field < cells.Length; field++)
                cells[field] = (uint)CellHash.Of(values[field], emptiness);
            drawn.Add((rank, cells));
        }
        return () =>
        {
            TotalRecords += batch.RecordCount;
            _records.AddRange(drawn);
            if (_records.Count >= 2 * _size)
                Trim();
        };
    }

    /// <summary>The sample, field by field. It is given up in the process.</summary>
    [MethodImpl(Hot)]
    public uint[][] TakeColumns()
    {
        Trim();
        uint[][] columns = new uint[fieldCount][];
        for (int field = 0; field < fieldCount; field++)
        {
            columns[field] = new uint[_records.Count];
            for (int record = 0; record < _records.Count; record++)
                columns[field][record] = _records[record].Cells[field];
        }
        _records.Clear();
        return columns;
    }

    private void Trim()
    {
        _records.Sort((left, right) => left.Rank.CompareTo(right.Rank));
        if (_records.Count <= _size)
            return;
        _records.RemoveRange(_size, _records.Count - _size);
        Volatile.Write(ref _worstRank, _records[^1].Rank);
    }
}
