using DataCleaner.Columns.Store;

namespace DataCleaner.Columns.Dependencies;

/// <summary>The records of one key.</summary>
internal struct KeyGroup
{
    /// <summary>The index of their commonest value.</summary>
    public int Usual;

    /// <summary>How many have a sound value, none, the commonest value and the next commonest.</summary>
    public long Filled,
        Blank,
        Most,
        Second;
}

/// <summary>What the values of one column, the key, say about those of another. Odd values take no part.</summary>
internal sealed class Dependency
{
    // A key that nearly always has a value of its own is good evidence even where many records differ.
    private const double FirmStrength = 0.85,
        FirmStrengthIfSpecific = 0.7,
        FewestChanceExceptions = 4;

    private readonly Dictionary<long, long> _counts = [];
    private readonly HashSet<int> _usualValues = [];

    public Dependency(PairCounts pairs, SoundColumn key, SoundColumn value)
    {
        (Key, Value, Groups) = (key, value, new KeyGroup[key.Column.HeldCount]);
        int[] variants = new int[Groups.Length];
        long odd = 0;
        foreach ((int keyId, int valueId, long count) in pairs.All())
        {
            (int keyIndex, int index) = (key.IndexOf(keyId), value.IndexOf(valueId));
            variants[keyId] += key.Column.IndexOf(keyId) >= 0 && value.Column.IndexOf(valueId) >= 0 ? 1 : 0;
            if (keyIndex >= 0 && index >= 0)
                _counts.Increase(PairKey.Of(keyIndex, index), count);
            else if (keyIndex >= 0 && index == Block.Empty)
                Groups[keyIndex].Blank += count;
            else
                odd += count;
        }
        ListedPairs = variants.Where(count => count > 1).Sum();
        Group();
        Measure(pairs.Changes - (2 * odd));
    }

    public SoundColumn Key { get; }

    public SoundColumn Value { get; }

    /// <summary>By the index of the key's value.</summary>
    public KeyGroup[] Groups { get; }

    public DependencyTotals Totals { get; } = new();

    public double Strength => Totals.Strength;

    /// <summary>How many results Find-OneToMany gives for the two fields, with -SkipEmpty.</summary>
    public long ListedPairs { get; }

    /// <summary>The share of the exceptions in which one key has the same other value more than once.</summary>
    public double RepeatedShare { get; private set; }

    /// <summary>Whether nearly every key has a value of its own.</summary>
    public bool IsSpecific => _usualValues.Count * 10 >= Totals.Keys * 8;

    public int UsualValueCount => _usualValues.Count;

    /// <summary>Whether the records of a key nearly always agree.</summary>
    public bool IsFirm =>
        Strength >= (IsSpecific && Totals.Keys >= 5 ? FirmStrengthIfSpecific : FirmStrength)
        && Totals.ChanceExceptions >= FewestChanceExceptions;

    /// <summary>Whether values hold for a while and then give way to others. Then they have changed, and are not wrong.</summary>
    public bool ChangesOverTime { get; private set; }

    /// <summary>The same two columns the other way round, if that is firm too.</summary>
    public Dependency? Reverse { get; set; }

    /// <summary>The value that a clear majority of a key's records have, or -1.</summary>
    [MethodImpl(Inline)]
    public int UsualOf(int key) =>
        key >= 0
        && Groups[key] is { Most: >= 2 } group
        && group.Most >= 3 * group.Second
        && group.Most * 2 > group.Filled
            ? group.Usual
            : -1;

    /// <summary>How likely one more record of a key has its commonest value.</summary>
    public double ChanceOfUsual(int key) => (Groups[key].Most + Strength) / (Groups[key].Filled + 1);

    public long CountOf(int key, int value) => _counts.TryGetValue(PairKey.Of(key, value), out long count) ? count : 0;

    /// <summary>Whether a value is the commonest one of some key that repeats.</summary>
    public bool IsUsualSomewhere(int value) => _usualValues.Contains(value);

    private void Group()
    {
        foreach (KeyValuePair<long, long> pair in _counts)
        {
            ref KeyGroup group = ref Groups[PairKey.First(pair.Key)];
            int value = PairKey.Second(pair.Key);
            group.Filled += pair.Value;
            if (pair.Value > group.Most)
                (group.Second, group.Most, group.Usual) = (group.Most, pair.Value, value);
            else
                group.Second = Math.Max(group.Second, pair.Value);
        }
    }

    /// <param name="changes">How often a key's value differs from its last, in file order.</param>
    private void Measure(long changes)
    {
        foreach (KeyGroup group in Groups)
        {
            Totals.AddKey(group.Filled, group.Most);
            if (group.Filled > 1)
                _usualValues.Add(group.Usual);
        }

        var byValue = new Dictionary<int, long>();
        double repeated = 0,
            shuffledChanges = Totals.Covered;
        foreach (KeyValuePair<long, long> pair in _counts)
        {
            (KeyGroup group, int value) = (Groups[PairKey.First(pair.Key)], PairKey.Second(pair.Key));
            if (group.Filled < 2)
                continue;

            byValue.Increase(value, pair.Value);
            repeated += value != group.Usual && pair.Value > 1 ? pair.Value : 0;
            shuffledChanges -= (double)pair.Value * pair.Value / group.Filled;
        }
        foreach (long count in byValue.Values)
            Totals.AddValue(count);

        RepeatedShare = repeated / Math.Max(1, Totals.Exceptions);

        // With fewer changes than this, their order shows nothing.
        const int FewestChanges = 6;
        ChangesOverTime = shuffledChanges >= FewestChanges && changes < 0.55 * shuffledChanges && changes >= 0;
    }
}
