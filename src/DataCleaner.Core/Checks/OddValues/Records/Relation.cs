using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>The sound values of one key.</summary>
internal struct KeyGroup
{
    public int Commonest;
    public long Filled,
        Blank,
        Most,
        Second;
    public double Squares;
}

/// <summary>How far one field decides another, over the whole table.</summary>
internal sealed class Relation
{
    private const int FewestKeys = 6;

    private readonly HashSet<int> _ownValues = [];

    public Relation(PairTally tally)
    {
        (Key, Value) = (tally.Key, tally.Value);
        Groups = new KeyGroup[Key.Field.HeldEntries];
        var counts = new Dictionary<(int Key, int Value), long>();
        int[] variants = new int[Groups.Length];
        foreach ((int keyId, int valueId, long count) in tally.Pairs)
        {
            (int key, int value) = (Key.SoundEntryOf(keyId), Value.SoundEntryOf(valueId));
            variants[keyId] += Key.Field.EntryOf(keyId) >= 0 && Value.Field.EntryOf(valueId) >= 0 ? 1 : 0;
            if (key >= 0 && value >= 0)
                counts.Increase((key, value), count);
            else if (key >= 0 && value == FieldModel.Empty)
                Groups[key].Blank += count;
        }
        ListedPairs = variants.Where(count => count > 1).Sum();
        foreach (var pair in counts)
        {
            ref KeyGroup group = ref Groups[pair.Key.Key];
            (group.Filled, group.Squares) = (
                group.Filled + pair.Value,
                group.Squares + ((double)pair.Value * pair.Value)
            );
            if (pair.Value > group.Most)
                (group.Second, group.Most, group.Commonest) = (group.Most, pair.Value, pair.Key.Value);
            else
                group.Second = Math.Max(group.Second, pair.Value);
        }
        Measure(tally.Changes, counts);
    }

    public FieldJudge Key { get; }

    public FieldJudge Value { get; }

    /// <summary>By the key's entry.</summary>
    public KeyGroup[] Groups { get; }

    /// <summary>How many results Find-OneToMany gives for the pair, with -SkipEmpty.</summary>
    public long ListedPairs { get; }

    /// <summary>The keys that stand more than once.</summary>
    public int Keys { get; private set; }

    /// <summary>From 0, for agreement by chance, to 1, for agreement in every record.</summary>
    public double Strength { get; private set; }

    /// <summary>Whether records of a key nearly always agree.</summary>
    public bool IsFirm { get; private set; }

    /// <summary>Whether many sources tell of each key, and differ often.</summary>
    public bool IsDisputed { get; private set; }

    /// <summary>Whether the value decides the key as well.</summary>
    public bool IsOneToOne { get; set; }

    /// <summary>Whether the counts are strong enough to speak against its exceptions.</summary>
    public bool MayAccuse { get; private set; }

    /// <summary>Whether blanks fall on keys at random, and not on some keys only.</summary>
    public bool FindsGaps { get; private set; }

    /// <summary>The entry that the key's records should have, or -1 if they do not show one.</summary>
    [MethodImpl(Inline)]
    public int Expected(int key)
    {
        if (key < 0)
            return -1;
        ref KeyGroup group = ref Groups[key];
        bool isClear = IsFirm
            ? group.Most >= 2
                && (
                    group.Second == 0
                    || (group.Most >= 3 * group.Second && group.Most * 2 > group.Filled)
                    || (IsOneToOne && Strength >= 0.95 && group.Filled == 3)
                )
            : group.Most >= 3 && group.Most > group.Second;
        return isClear ? group.Commonest : -1;
    }

    /// <summary>The entry of a record's key; negative if that is empty, odd or not held.</summary>
    public int KeyIn(JudgedBatch batch, int record) => Key.SoundEntryOf(batch.IdsOf(Key.Field.Column)[record]);

    /// <summary>The same for its value.</summary>
    public int ValueIn(JudgedBatch batch, int record) => Value.SoundEntryOf(batch.IdsOf(Value.Field.Column)[record]);

    /// <summary>Whether a value is the usual one of some key.</summary>
    public bool IsOfSomeKey(int entry) => _ownValues.Contains(entry);

    private void Measure(long changes, Dictionary<(int Key, int Value), long> counts)
    {
        var byValue = new Dictionary<int, long>();
        foreach (var pair in counts.Where(pair => Groups[pair.Key.Key].Filled > 1))
            byValue.Increase(pair.Key.Value, pair.Value);
        KeyGroup[] groups = Array.FindAll(Groups, group => group.Filled > 1);
        Keys = groups.Length;
        if (Keys < 2 || byValue.Count < 2)
            return;

        double covered = groups.Sum(group => group.Filled),
            repeats = covered - Keys,
            errors = groups.Sum(group => group.Filled - group.Most),
            evenKeys = covered * covered / groups.Sum(group => (double)group.Filled * group.Filled),
            commonest = byValue.Values.Max() / covered,
            shuffledChanges = groups.Sum(group => group.Filled - (group.Squares / group.Filled)),
            rivals = groups.Sum(group => group.Second > 1 && group.Second * 3 > group.Most ? group.Second : 0);
        _ownValues.UnionWith(groups.Select(group => group.Commonest));
        int ownValues = _ownValues.Count;
        Strength = 1 - (errors / (repeats * (1 - commonest)));

        // A value that holds for a while and then gives way to another has changed, and is not wrong.
        bool changesOverTime = shuffledChanges >= 6 && changes < 0.55 * shuffledChanges;
        bool isSpecific = ownValues * 10 >= Keys * 8;
        IsFirm =
            Strength >= (isSpecific && Keys >= 5 ? 0.7 : 0.85)
            && repeats * (1 - commonest) >= 4
            && (rivals <= 2 || rivals * 3 <= errors);
        IsDisputed =
            Strength < 0.95
            && Strength >= 0.36
            && Value.Field.Real * 2 > Key.Field.Real
            && commonest <= 0.15
            && Keys >= 10
            && repeats >= 4 * Keys
            && ownValues * 2 >= Keys
            && !Value.Field.IsProse
            && Sources.Differ(Key.Field, Value.Field);
        IsFirm &= !IsDisputed;
        MayAccuse =
            (IsFirm || IsDisputed)
            && !changesOverTime
            && (evenKeys >= FewestKeys || (isSpecific && Keys >= 3))
            && repeats >= 0.2 * Key.Field.Real
            && Key.Field.Real * 2 > Value.Field.Real;

        long blanks = Groups.Sum(group => group.Blank),
            scattered = Groups.Sum(group => group.Filled >= 2 && group.Filled >= group.Blank ? group.Blank : 0);
        FindsGaps =
            MayAccuse && blanks < Value.Field.Filled && scattered * 10 >= blanks * (IsFirm && Strength >= 0.97 ? 2 : 5);
    }
}
