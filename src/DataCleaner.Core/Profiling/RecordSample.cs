using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Profiling;

/// <summary>
/// An even sample of a table's records, in random order: those whose scattered record numbers are smallest.
/// That depends on neither the blocks nor the threads.
/// </summary>
/// <param name="keep">Makes what is kept of a row, on any thread.</param>
internal sealed class RecordSample<T>(int size, Func<Batch, int, T> keep)
{
    private readonly List<T> _records = [];
    private readonly List<long> _ranks = [];
    private long _worstRank = long.MaxValue;

    public long TotalRecords { get; private set; }

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        var drawn = new List<T>();
        var ranks = new List<long>();
        long worstRank = Volatile.Read(ref _worstRank);
        for (int row = 0; row < batch.RowCount; row++)
        {
            long rank = (long)Hash.Mix((ulong)(batch.FirstRecord + batch.Rows[row].RecordsAbove));
            if (rank > worstRank || !batch.Rows[row].IsRecord)
                continue;
            drawn.Add(keep(batch, row));
            ranks.Add(rank);
        }
        return () =>
        {
            TotalRecords += batch.RecordCount;
            _records.AddRange(drawn);
            _ranks.AddRange(ranks);
            if (_records.Count >= 2 * size)
                Trim();
        };
    }

    /// <summary>The sample. It is given up in the process.</summary>
    public T[] Take()
    {
        Trim();
        T[] records = [.. _records];
        _records.Clear();
        _ranks.Clear();
        return records;
    }

    private void Trim()
    {
        (long[] ranks, T[] records) = ([.. _ranks], [.. _records]);
        Array.Sort(ranks, records);
        _ranks.Clear();
        _records.Clear();
        _ranks.AddRange(ranks.Take(size));
        _records.AddRange(records.Take(size));
        if (ranks.Length > size)
            Volatile.Write(ref _worstRank, _ranks[^1]);
    }
}
