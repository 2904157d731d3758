using System.Runtime.InteropServices;
using DataCleaner.Columns.Store;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Columns.Dependencies;

/// <summary>Totals pairs of columns exactly, with their values as written, however many there are.</summary>
internal sealed class WrittenPairs(ColumnStore store)
{
    // Pairs are counted a few at a time, so that their arrays fit in memory.
    private const int PairsAtOnce = 32;

    // For each pair of columns and each value, how many records of repeated keys have it.
    private readonly CountedValues _values = new(store.Table, Hash.Of);
    private DependencyTotals[] _totals = [];

    public DependencyTotals[] Total(CandidatePair[] pairs)
    {
        _totals = Array.ConvertAll(pairs, _ => new DependencyTotals());
        int[] held =
        [
            .. Enumerable
                .Range(0, pairs.Length)
                .Where(pair => !store.Fields[pairs[pair].Key].IsFull && !store.Fields[pairs[pair].Value].IsFull),
        ];
        List<int> others = [.. Enumerable.Range(0, pairs.Length).Except(held)];
        for (int first = 0; first < held.Length; first += PairsAtOnce)
        {
            int nth = first;
            foreach (
                PairCounts counts in PairCounts.Of(
                    store,
                    held.Skip(first).Take(PairsAtOnce).Select(pair => pairs[pair])
                )
            )
            {
                int pair = held[nth++];
                ValueDictionary keys = store.Fields[counts.Key].Dictionary;
                if (counts.WasGivenUp)
                {
                    others.Add(pair);
                }
                else
                {
                    Add(
                        counts
                            .All()
                            .Where(each => !store.Emptiness.IsEmpty(keys[each.Key]))
                            .Select(each => new Counted(pair, each.Key, each.Value, each.Count))
                    );
                }
            }
        }
        if (others.Count > 0)
            CountByHash(pairs, others);

        _values.Drain(values =>
        {
            lock (_totals)
            {
                for (int id = 0; id < values.Count; id++)
                    _totals[values.KeyOf(id).Number(0)].AddValue(values.CountOf(id));
            }
        });
        return _totals;
    }

    /// <summary>For pairs with loose values. What does not fit in memory is counted part by part.</summary>
    [MethodImpl(Hot)]
    private void CountByHash(CandidatePair[] pairs, List<int> chosen)
    {
        var counted = new CountedValues(store.Table, key => Hash.Of(key[..(2 * sizeof(long))]));
        long[] numbers = new long[3];
        ReadOnlySpan<byte> entry = MemoryMarshal.AsBytes(numbers.AsSpan());
        foreach (Block block in store.Blocks())
        {
            foreach (int pair in chosen)
            {
                for (int record = 0; record < block.Count; record++)
                {
                    ReadOnlySpan<byte> key = block.Text(record, pairs[pair].Key);
                    if (store.Emptiness.IsEmpty(key))
                        continue;

                    (numbers[0], numbers[1], numbers[2]) = (
                        pair,
                        (long)Hash.Of(key),
                        (long)Hash.Of(block.Text(record, pairs[pair].Value))
                    );
                    counted.Add(entry, (uint)Hash.Of(entry), null);
                }
            }
        }
        counted.Drain(part =>
            Add(Enumerable.Range(0, part.Count).Select(id => Counted.Of(part.KeyOf(id), part.CountOf(id))))
        );
    }

    /// <param name="counts">All that there are for their keys.</param>
    [MethodImpl(Hot)]
    private void Add(IEnumerable<Counted> counts)
    {
        Counted[] sorted = [.. counts];
        Array.Sort(Array.ConvertAll(sorted, each => Hash.Mix((ulong)each.Key) + (ulong)each.Pair), sorted);
        lock (_totals)
        {
            for (int start = 0, end; start < sorted.Length; start = end)
            {
                (long records, long most) = (0, 0);
                for (
                    end = start;
                    end < sorted.Length
                        && (sorted[end].Pair, sorted[end].Key) == (sorted[start].Pair, sorted[start].Key);
                    end++
                )
                {
                    (records, most) = (records + sorted[end].Count, Math.Max(most, sorted[end].Count));
                }

                _totals[sorted[start].Pair].AddKey(records, most);
                for (int nth = start; nth < end && records > 1; nth++)
                {
                    ReadOnlySpan<byte> value = MemoryMarshal.AsBytes<long>([sorted[nth].Pair, sorted[nth].Value]);
                    _values.Add(value, (uint)Hash.Of(value), null, count: sorted[nth].Count);
                }
            }
        }
    }

    private readonly record struct Counted(long Pair, long Key, long Value, long Count)
    {
        public static Counted Of(ReadOnlySpan<byte> numbers, long count) =>
            new(numbers.Number(0), numbers.Number(1), numbers.Number(2), count);
    }
}
