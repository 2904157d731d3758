using DataCleaner.Columns.Store;

namespace DataCleaner.Columns.Dependencies;

/// <summary>
/// Counts the pairs of ids in two columns, over the whole table. It holds each key's first value, and counts apart only
/// what differs from that. Keys that are empty or loose are left out.
/// </summary>
internal sealed class PairCounts
{
    // So many pairs show that the key decides nothing.
    private const int MostOthers = 200_000;

    // Each thread reads the blocks by itself, which for a large table means from a file.
    private const int MostThreads = 4;

    private readonly (int First, int Last, long Count)[] _keys;
    private readonly Dictionary<long, long> _others = [];

    private PairCounts(ColumnStore store, CandidatePair pair) =>
        (Key, Value, _keys) = (pair.Key, pair.Value, new (int, int, long)[store.Fields[pair.Key].Dictionary.Count]);

    public int Key { get; }

    public int Value { get; }

    /// <summary>How often a key's value differs from the filled one that it had last.</summary>
    public long Changes { get; private set; }

    /// <summary>If so, the counts are incomplete.</summary>
    public bool WasGivenUp => _others.Count >= MostOthers;

    public static PairCounts[] Of(ColumnStore store, IEnumerable<CandidatePair> pairs)
    {
        PairCounts[] all = [.. pairs.Select(pair => new PairCounts(store, pair))];
        int threads = Math.Min(all.Length, store.IsSmall ? 1 : Math.Min(MostThreads, Environment.ProcessorCount));
        Threads.For(
            threads,
            thread =>
            {
                foreach (Block block in store.Blocks())
                {
                    for (int nth = thread; nth < all.Length; nth += threads)
                        all[nth].Add(block.Ids(all[nth].Key), block.Ids(all[nth].Value));
                }
            },
            store.Table.Host.Cancellation
        );
        return all;
    }

    public IEnumerable<(int Key, int Value, long Count)> All()
    {
        for (int key = 0; key < _keys.Length; key++)
        {
            if (_keys[key].Count > 0)
                yield return (key, _keys[key].First, _keys[key].Count);
        }
        foreach (KeyValuePair<long, long> other in _others)
            yield return (PairKey.First(other.Key), PairKey.Second(other.Key), other.Value);
    }

    [MethodImpl(Hot)]
    private void Add(ReadOnlySpan<int> keys, ReadOnlySpan<int> values)
    {
        for (int record = 0; record < keys.Length; record++)
        {
            if (keys[record] < 0)
                continue;

            ref (int First, int Last, long Count) known = ref _keys[keys[record]];
            int value = values[record];
            if (known.Count == 0)
                known = (value, value, 0);

            if (value == known.First)
                known.Count++;
            else if (WasGivenUp)
                return;
            else
                _others.Increase(PairKey.Of(keys[record], value));

            if (value != known.Last && value >= 0)
            {
                Changes += known.Last >= 0 ? 1 : 0;
                known.Last = value;
            }
        }
    }
}

/// <summary>Two numbers as one key of a dictionary, which hashes a long by the difference of its halves.</summary>
internal static class PairKey
{
    private const uint Scatter = 0x9E3779B1;

    public static long Of(int first, int second) => ((long)first << 32) | ((uint)second + ((uint)first * Scatter));

    public static int First(long key) => (int)(key >> 32);

    public static int Second(long key) => (int)((uint)key - ((uint)First(key) * Scatter));
}
