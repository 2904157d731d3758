using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>How likely two records of different things are to agree as well as a pair does, field by field.</summary>
internal sealed class Coincidence
{
    public const int Levels = (int)Agreement.Missing;

    private const int RandomPairs = 12_000,
        PairsForEachField = 500;

    // Of the records with some value, about this share have it in a form that nearly agrees.
    private const double NearShare = 0.15;

    // It takes about this many pairs to show that one field's value decides another's.
    private const double Caution = 10;

    private readonly PairComparer _comparer;
    private readonly MatchField[] _fields;
    private readonly Clusters _groups;
    private readonly double[][] _byLevel,
        _follows;

    /// <param name="groups">What is known so far of which records are one thing.</param>
    public Coincidence(PairComparer comparer, Clusters groups, Coincidence? earlier, CancellationToken cancellation)
    {
        (_comparer, _fields, _groups) = (comparer, comparer.Fields, groups);
        _byLevel = new double[_fields.Length][];
        _follows = earlier?._follows ?? new double[_fields.Length][];
        Threads.ForEach(
            _fields.Length,
            nth =>
            {
                _byLevel[nth] = SampleLevels(_fields[nth]);
                _follows[nth] ??= SampleFollowers(nth);
            },
            isWorthThreads: true,
            cancellation
        );
    }

    /// <summary>The share of unrelated pairs that agree so well in a field.</summary>
    public double ShareOf(int field, Agreement level) => _byLevel[field][(int)level];

    [MethodImpl(Hot)]
    public void Estimate(Pair pair, ReadOnlySpan<Agreement> levels, Span<float> chances)
    {
        int sightings = _groups.Of(pair.Left) == _groups.Of(pair.Right) ? 1 : 2;
        Span<float> own = stackalloc float[_fields.Length];
        for (int nth = 0; nth < _fields.Length; nth++)
            own[nth] = (float)Alone(nth, pair, levels[nth], sightings);

        // Once the postcode agrees, it is no surprise that the town does.
        for (int nth = 0; nth < _fields.Length; nth++)
        {
            chances[nth] = own[nth];
            for (int other = 0; other < _fields.Length && levels[nth] <= Agreement.Close; other++)
            {
                bool isRarer = own[other] < own[nth] || (own[other] == own[nth] && other < nth);
                if (isRarer && levels[other] <= Agreement.Close)
                {
                    chances[nth] = Math.Max(
                        chances[nth],
                        (float)_follows[other][nth] * (levels[nth] == Agreement.Same ? 1 : (float)NearShare)
                    );
                }
            }
        }
    }

    [MethodImpl(Hot)]
    private double Alone(int nth, Pair pair, Agreement level, int sightings)
    {
        MatchField field = _fields[nth];
        (int left, int right) = (field.Ids[pair.Left], field.Ids[pair.Right]);
        if (level == Agreement.Missing)
            return 1;
        if (left < 0 || right < 0 || level > Agreement.Partial)
            return ShareOf(nth, level);
        if (left == right)
            return field.ChanceOf(left, sightings);

        double near = NearShare * Math.Max(field.ChanceOf(left, 1), field.ChanceOf(right, 1));
        if (field is not { Role: Role.Name, Words: { } words } || words[left].Length + words[right].Length == 2)
            return near + ShareOf(nth, level);

        // A short name of common words is found within many longer ones, but one of rare words is not. The sample
        // cannot show how rare close agreement is, since the true pairs are in it.
        double byWords = Math.Max(field.ChanceOfWords(left), field.ChanceOfWords(right));
        return near + byWords + (level == Agreement.Partial ? ShareOf(nth, level) : NearShare * ShareOf(nth, level));
    }

    private double[] SampleLevels(MatchField field)
    {
        var filled = new List<int>();
        for (int record = 0; record < field.Ids.Length; record++)
        {
            if (field.Ids[record] >= 0 && _groups.Of(record) == record)
                filled.Add(field.Ids[record]);
        }

        double[] counts = new double[Levels];
        long pairs = Math.Min(RandomPairs, filled.Count * (filled.Count - 1L) / 2);
        for (ulong nth = 0; nth < (ulong)pairs; nth++)
        {
            ulong random = Hash.Mix(nth + 1);
            int left = (int)((uint)random % filled.Count),
                right = (int)((left + 1 + ((long)(random >> 32) % (filled.Count - 1))) % filled.Count);
            counts[(int)field.Compare(filled[left], field, filled[right])]++;
        }

        // A level that was never seen is rare, but not impossible. With no pairs to go by, values differ.
        counts[(int)Agreement.Different] += Caution;
        return Array.ConvertAll(counts, count => (count + 0.3) / (pairs + Caution + 2));
    }

    /// <summary>
    /// For each other field, how often it agrees where this one does, in pairs that otherwise disagree.
    /// </summary>
    private double[] SampleFollowers(int leader)
    {
        double[] agreed = new double[_fields.Length],
            seen = new double[_fields.Length];
        Span<Agreement> levels = stackalloc Agreement[_fields.Length];
        foreach (Pair pair in PairsThatShare(_fields[leader]))
        {
            _comparer.Compare(pair, levels);
            int balance = 0;
            for (int nth = 0; nth < levels.Length; nth++)
                balance += nth == leader ? 0 : VoteOf(nth, levels[nth]);
            for (int nth = 0; nth < levels.Length; nth++)
            {
                if (nth == leader || levels[nth] == Agreement.Missing || balance - VoteOf(nth, levels[nth]) >= 0)
                    continue;
                if (!MayFollow(_fields[nth].Role, _fields[leader].Role))
                    continue;
                seen[nth]++;
                agreed[nth] += levels[nth] <= Agreement.Close ? 1 : 0;
            }
        }
        return [.. agreed.Select((count, nth) => Math.Max(0, count - 1) / (seen[nth] + Caution))];
    }

    /// <summary>
    /// A name or a birth date that goes with an address is the sign of a true pair, and no side effect.
    /// </summary>
    private static bool MayFollow(Role follower, Role leader) =>
        follower switch
        {
            Role.Name or Role.GivenName or Role.FamilyName => leader
                is Role.Name
                    or Role.GivenName
                    or Role.FamilyName
                    or Role.Email
                    or Role.Other,
            Role.Birth => leader == Role.Birth,
            _ => true,
        };

    /// <summary>
    /// For or against the pair being one thing. Only a field that seldom agrees by chance has a vote.
    /// </summary>
    private int VoteOf(int field, Agreement level) =>
        level == Agreement.Missing || _fields[field].Collision > 0.05 ? 0
        : level <= Agreement.Partial ? 1
        : level >= Agreement.Faint ? -1
        : 0;

    private static IEnumerable<Pair> PairsThatShare(MatchField field)
    {
        int[] lastRecords = new int[field.Distinct];
        var pairs = new List<Pair>();
        for (int record = 0; record < field.Ids.Length && pairs.Count < 100 * PairsForEachField; record++)
        {
            if (field.Ids[record] is not (>= 0 and int value))
                continue;
            if (lastRecords[value] > 0)
                pairs.Add(new(lastRecords[value] - 1, record));
            lastRecords[value] = record + 1;
        }
        return pairs.Where((_, nth) => nth % ((pairs.Count / PairsForEachField) + 1) == 0);
    }
}
