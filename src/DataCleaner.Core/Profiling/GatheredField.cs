namespace DataCleaner.Profiling;

/// <summary>What one reading learns of a field: its values with their counts, as far as they fit, and the size of the rest.</summary>
internal sealed class GatheredField
{
    private volatile bool _isClosed;

    public HeldValues Held { get; } = new();

    /// <summary>Whether it takes no more values.</summary>
    public bool IsClosed => _isClosed;

    public FieldTotals Totals { get; } = new();

    public bool IsComplete => Totals.Unheld == 0;

    public long CountOf(int id) => Totals.Counts[id];

    public void Close(bool isMostlyDistinct)
    {
        if (isMostlyDistinct)
            Held.ExpectMisses();
        _isClosed = true;
    }
}

/// <summary>The sums for one field, of one thread or of all.</summary>
internal sealed class FieldTotals
{
    public long[] Counts = [];

    /// <summary>The filled cells whose values are not held.</summary>
    public long Unheld;
    public DistinctSketch? UnheldValues;

    /// <summary>Equal for fields that are equal in every record.</summary>
    public ulong Checksum;

    [MethodImpl(Inline)]
    public void Count(int id)
    {
        if (id >= Counts.Length)
            Array.Resize(ref Counts, Math.Max(8, 2 * id));
        Counts[id]++;
    }

    [MethodImpl(Inline)]
    public void CountUnheld(ulong hash)
    {
        Unheld++;
        (UnheldValues ??= new()).Add(hash);
    }

    [MethodImpl(Hot)]
    public void Add(FieldTotals other)
    {
        // Each value was counted here when it was first held.
        for (int id = Math.Min(Counts.Length, other.Counts.Length) - 1; id >= 0; id--)
            Counts[id] += other.Counts[id];
        Unheld += other.Unheld;
        Checksum += other.Checksum;
        if (other.UnheldValues is not null)
            (UnheldValues ??= new()).Add(other.UnheldValues);
    }
}
