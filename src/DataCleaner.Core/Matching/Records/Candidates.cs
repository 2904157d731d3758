using System.Collections.Concurrent;
using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>
/// Finds the pairs that are worth comparing. Records that share a value, a word or two values form a block, and each
/// record is paired with the few that share its smallest blocks. Large blocks are dropped, so the work for each record
/// is bounded however common a value is.
/// </summary>
internal sealed class Candidates
{
    // A small table can afford larger blocks and more partners. These are totals, to be divided among the records.
    private const int BlockBudget = 6_000_000,
        PartnerBudget = 1_000_000,
        RecordsPerTask = 4096;

    // Up to this many records, words are also indexed by their ends, and a record's best partners need share
    // only little.
    private const int Small = 50_000;

    private const int MostCombinedFields = 7,
        SurePartners = 3,
        EndLength = 4;

    // After the first few partners, each must reach this share of the score that the record has with itself.
    private const double LeastShare = 0.25;

    // Blocks of two common values overlap, and arise by chance, so in a large table each counts for only this much.
    private const float ShareOfCommonPairs = 0.6f;

    // With this many times the least score, a pair is compared even if few of its values are equal.
    private const double Ample = 2.2;

    private readonly MatchField[] _fields;
    private readonly int _count,
        _largestBlock;

    // Where the blocks of single values end, and those of two values start.
    private readonly int _endOfSingles;

    // Buffers that each thread reuses for one index after another.
    private readonly ConcurrentBag<(List<ulong> Entries, ulong[] Bits)> _scratch = [];

    // Each block is its size and then its records. For each record, _places holds where its blocks start.
    private readonly int[] _blocks,
        _places,
        _firstPlaces;

    private Candidates(MatchField[] fields, CancellationToken cancellation)
    {
        (_fields, _count) = (fields, fields[0].Ids.Length);
        _largestBlock = Math.Max(24, Math.Min(300, BlockBudget / _count));
        List<Func<int[]>> singles = IndexesOfValues(),
            indexes = [.. singles, .. IndexesOfPairs()];
        int[][] parts = new int[indexes.Count][];
        Threads.ForEach(parts.Length, nth => parts[nth] = indexes[nth](), _count > RecordsPerTask, cancellation);

        _endOfSingles = parts.Take(singles.Count).Sum(part => part.Length);
        _blocks = new int[parts.Sum(part => part.Length)];
        for (int nth = 0, end = 0; nth < parts.Length; end += parts[nth++].Length)
            parts[nth].CopyTo(_blocks, end);
        _firstPlaces = new int[_count + 1];
        _places = Invert();
    }

    /// <returns>In order.</returns>
    public static Pair[] Find(MatchField[] fields, CancellationToken cancellation)
    {
        var index = new Candidates(fields, cancellation);
        var parts = new List<long>[(index._count / RecordsPerTask) + 1];
        using var scores = new ThreadLocal<float[]>(() => new float[index._count]);
        Threads.ForEach(
            parts.Length,
            part => parts[part] = index.PartnersOf(part * RecordsPerTask, scores.Value!),
            parts.Length > 1,
            cancellation
        );
        long[] all = [.. parts.SelectMany(part => part)];
        Array.Sort(all);
        var pairs = new List<Pair>();
        for (int nth = 0; nth < all.Length; nth++)
        {
            if (nth == 0 || all[nth] != all[nth - 1])
                pairs.Add(new((int)(all[nth] >> 32), (int)all[nth]));
        }
        return [.. pairs];
    }

    private List<Func<int[]>> IndexesOfValues()
    {
        List<Func<int[]>> indexes = [() => Index(WholeRecord, keepsLarge: true)];
        foreach (MatchField field in _fields.Where(field => (long)field.Distinct * _largestBlock * 4 >= field.Filled))
            indexes.Add(() => Index((record, entries) => Terms(field, record, entries)));
        return indexes;
    }

    private List<Func<int[]>> IndexesOfPairs()
    {
        List<Func<int[]>> indexes = [];

        // A field that is nearly unique needs no second one to make its blocks small.
        MatchField[] common =
        [
            .. _fields
                .Where(field => field.Collision * _count > 2 && field.Filled * 4 > _count)
                .OrderBy(field => field.Collision)
                .Take(MostCombinedFields),
        ];
        for (int nth = 0; nth < common.Length; nth++)
        {
            MatchField one = common[nth];
            foreach (MatchField other in common.Skip(nth + 1))
            {
                if (one.Collision * other.Collision * _count < _largestBlock / 4.0)
                    indexes.Add(() => Index((record, entries) => Combined(one, other, record, entries)));
            }
        }
        return indexes;
    }

    private void WholeRecord(int record, List<ulong> entries)
    {
        ulong key = 0;
        foreach (MatchField field in _fields)
            key = Hash.Mix(key + (ulong)(field.Ids[record] + 2));
        entries.Add(Entry(key, record));
    }

    private void Terms(MatchField field, int record, List<ulong> entries)
    {
        if (field.Ids[record] is not (>= 0 and int value))
            return;
        entries.Add(Entry(field.KeyOf(value), record));
        ReadOnlySpan<Word> words = field.Words is null ? [] : field.Words[value];
        bool isName = field.Role is Role.Name or Role.GivenName or Role.FamilyName;
        for (int nth = 0; nth < words.Length; nth++)
        {
            Word word = words[nth];
            if (words.Length > 1 && word.Count > 1 && word.Count <= _largestBlock)
                entries.Add(Entry(word.Key, record));
            else if (nth > 0 && word.Count > 1 && words[nth - 1].Count > _largestBlock)
                entries.Add(Entry(word.Key + words[nth - 1].Key, record));
            if (isName && _count <= Small && word.Text.Length > EndLength)
            {
                entries.Add(Entry(Word.KeyOf(word.Text.AsSpan(0, EndLength)) + 1, record));
                entries.Add(Entry(Word.KeyOf(word.Text.AsSpan(word.Text.Length - EndLength)) + 2, record));
            }
        }
    }

    /// <summary>The key is a sum, so that it also finds two values that have changed places.</summary>
    private static void Combined(MatchField one, MatchField other, int record, List<ulong> entries)
    {
        if (one.Ids[record] >= 0 && other.Ids[record] >= 0)
            entries.Add(Entry((ulong)one.KeyOf(one.Ids[record]) + other.KeyOf(other.Ids[record]), record));
    }

    private static ulong Entry(ulong key, int record) => (Hash.Mix(key) & ~(ulong)uint.MaxValue) | (uint)record;

    /// <param name="keepsLarge">Whether a large block is cut into a chain of small ones, and not dropped.</param>
    private int[] Index(Action<int, List<ulong>> addEntries, bool keepsLarge = false)
    {
        (List<ulong> entries, ulong[] bits) = _scratch.TryTake(out var spare)
            ? spare
            : (new(_count), new ulong[_count / 2 + 2]);
        entries.Clear();
        for (int record = 0; record < _count; record++)
            addEntries(record, entries);
        DropLoneKeys(entries, bits);
        entries.Sort();

        List<int> blocks = [],
            members = [];
        for (int at = 0; at < entries.Count; members.Clear())
        {
            for (ulong key = entries[at] >> 32; at < entries.Count && entries[at] >> 32 == key; at++)
            {
                if (members.Count == 0 || members[^1] != (int)entries[at])
                    members.Add((int)entries[at]);
            }
            if (members.Count > 1 && members.Count <= _largestBlock)
            {
                blocks.Add(members.Count);
                blocks.AddRange(members);
            }
            for (int nth = 1; keepsLarge && members.Count > _largestBlock && nth < members.Count; nth++)
                blocks.AddRange([2, members[nth - 1], members[nth]]);
        }
        _scratch.Add((entries, bits));
        return [.. blocks];
    }

    /// <summary>
    /// Most keys occur once, and need no sorting. Each has two bits, for being seen and being seen again.
    /// </summary>
    [MethodImpl(Hot)]
    private static void DropLoneKeys(List<ulong> entries, ulong[] bits)
    {
        ulong slots = (ulong)bits.Length * 32;
        Array.Clear(bits, 0, bits.Length);
        foreach (ulong entry in entries)
        {
            ulong slot = ((entry >> 32) * slots) >> 32,
                seen = 1UL << (int)(slot % 32 * 2);
            bits[slot / 32] |= seen | ((bits[slot / 32] & seen) << 1);
        }
        entries.RemoveAll(entry =>
            ((entry >> 32) * slots) >> 32 is var slot && (bits[slot / 32] & (2UL << (int)(slot % 32 * 2))) == 0
        );
    }

    [MethodImpl(Hot)]
    private int[] Invert()
    {
        for (int start = 0; start < _blocks.Length; start += _blocks[start] + 1)
        {
            foreach (int record in _blocks.AsSpan(start + 1, _blocks[start]))
                _firstPlaces[record]++;
        }
        for (int record = 1; record <= _count; record++)
            _firstPlaces[record] += _firstPlaces[record - 1];
        int[] places = new int[_firstPlaces[_count]];
        for (int start = 0; start < _blocks.Length; start += _blocks[start] + 1)
        {
            foreach (int record in _blocks.AsSpan(start + 1, _blocks[start]))
                places[--_firstPlaces[record]] = start;
        }
        return places;
    }

    /// <summary>
    /// Whether several fields are equal, or one that is nearly unique. That is far quicker to tell than likeness.
    /// </summary>
    [MethodImpl(Hot)]
    private bool HaveEnoughEqual(int left, int right)
    {
        int equal = 0;
        foreach (MatchField field in _fields)
        {
            if (field.Ids[left] >= 0 && field.Ids[left] == field.Ids[right])
                equal += field.Collision * _count < 1 ? 3 : 1;
        }
        return equal >= Math.Min(3, (_fields.Length + 1) / 2);
    }

    /// <param name="scores">By record. It is all zeros before and after.</param>
    [MethodImpl(Hot)]
    private List<long> PartnersOf(int first, float[] scores)
    {
        int most = Math.Max(5, Math.Min(150, PartnerBudget / _count));

        // In a large table, unrelated records often share one block. So a pair needs a very rare value, or
        // several blocks.
        double least = _count > Small ? Math.Log(1 + (_count / 2.5)) : 0;
        float shareOfPairs = _count > Small ? ShareOfCommonPairs : 1;
        List<long> pairs = [],
            ranked = [];
        var met = new List<int>();
        for (int record = first; record < Math.Min(_count, first + RecordsPerTask); record++)
        {
            foreach (int start in _places.AsSpan(_firstPlaces[record], _firstPlaces[record + 1] - _firstPlaces[record]))
            {
                float weight =
                    (float)Math.Log(1 + ((double)_count / _blocks[start])) * (start < _endOfSingles ? 1 : shareOfPairs);
                foreach (int other in _blocks.AsSpan(start + 1, _blocks[start]))
                {
                    if (scores[other] == 0)
                        met.Add(other);
                    scores[other] += weight;
                }
            }

            // Highest score first, and among equals the nearest record, which keeps a run of equal records connected.
            double enough = LeastShare * scores[record] * 16;
            foreach (int other in met)
            {
                long distance = (2L * Math.Abs(other - record)) + (other < record ? 1 : 0);
                if (
                    other != record
                    && scores[other] >= least
                    && (scores[other] >= Ample * least || HaveEnoughEqual(record, other))
                )
                {
                    ranked.Add(-(((long)(scores[other] * 16) << 33) | (uint.MaxValue - distance)));
                }
                scores[other] = 0;
            }
            ranked.Sort();
            for (int nth = 0; nth < Math.Min(most, ranked.Count); nth++)
            {
                if (nth >= SurePartners && -ranked[nth] >> 33 < enough)
                    break;
                long distance = uint.MaxValue - (-ranked[nth] & uint.MaxValue),
                    other = record + (distance % 2 == 1 ? -(distance / 2) : distance / 2);
                pairs.Add((Math.Min(record, other) << 32) | Math.Max(record, other));
            }
            met.Clear();
            ranked.Clear();
        }
        return pairs;
    }
}
