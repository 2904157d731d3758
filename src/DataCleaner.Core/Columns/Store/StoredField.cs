using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>
/// What the store knows of one field: a dictionary of its first distinct values, with their counts. A value that came
/// after the dictionary was full is called loose. Its text is kept with its cell.
/// </summary>
internal sealed class StoredField
{
    private volatile bool _isFull;

    public ValueDictionary Dictionary { get; } = new();

    public FieldTotals Totals { get; } = new();

    /// <summary>Whether the dictionary takes no more values.</summary>
    public bool IsFull => _isFull;

    /// <summary>Whether the dictionary holds every value of the field.</summary>
    public bool IsComplete => Totals.Loose == 0;

    public long CountOf(int id) => Totals.Counts[id + 1];

    /// <summary>How many of its cells are not empty.</summary>
    public long Filled(Emptiness emptiness) =>
        Totals.Loose
        + Enumerable.Range(0, Dictionary.Count).Sum(id => emptiness.IsEmpty(Dictionary[id]) ? 0 : CountOf(id));

    public void Close(bool isMostlyDistinct)
    {
        if (isMostlyDistinct)
            Dictionary.ExpectMisses();
        _isFull = true;
    }
}

/// <summary>The sums for one field, of one thread or of all.</summary>
internal sealed class FieldTotals
{
    /// <summary>By dictionary id plus one. The first takes the lookups that miss, and means nothing.</summary>
    public long[] Counts = [];

    /// <summary>The number of filled cells whose values are loose.</summary>
    public long Loose;

    public DistinctSketch? LooseValues;

    /// <summary>Equal for fields that are equal in every record.</summary>
    public ulong Checksum;

    [MethodImpl(Inline)]
    public long[] CountsFor(int mostId)
    {
        // Most dictionaries stop growing at a multiple of this size.
        const int Step = BlockEncoder.MostNumbers;
        if (mostId + 1 >= Counts.Length)
            Array.Resize(ref Counts, Math.Min(4 * mostId, (mostId + Step - 1) / Step * Step) + 2);

        return Counts;
    }

    [MethodImpl(Inline)]
    public void CountLoose(ulong hash)
    {
        Loose++;
        (LooseValues ??= new()).Add(hash);
    }

    [MethodImpl(Hot)]
    public void Add(FieldTotals other)
    {
        // These counts reach every id, since each value was counted here when it entered the dictionary.
        for (int id = Math.Min(Counts.Length, other.Counts.Length) - 1; id >= 0; id--)
            Counts[id] += other.Counts[id];
        Loose += other.Loose;
        Checksum += other.Checksum;
        if (other.LooseValues is not null)
            (LooseValues ??= new()).Add(other.LooseValues);
    }
}
