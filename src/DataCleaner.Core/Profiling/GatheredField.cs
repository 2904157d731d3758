using DataCleaner.Text;

namespace DataCleaner.Profiling;

/// <summary>What one reading learns of a field: its values with their counts, as far as they fit, and the size of the rest.</summary>
internal sealed class GatheredField
{
    private volatile bool _isClosed;
    private bool _isMostlyDistinct;

    public HeldValues Held { get; private set; } = new();

    /// <summary>Whether it takes no more values.</summary>
    public bool IsClosed => _isClosed;

    public FieldTotals Totals { get; } = new();

    public bool IsComplete => Totals.Unheld == 0;

    public long CountOf(int id) => Totals.Counts[id];

    public void Close(bool isMostlyDistinct)
    {
        if (isMostlyDistinct)
            Held.ExpectMisses();
        _isMostlyDistinct = isMostlyDistinct;
        _isClosed = true;
    }

    /// <summary>Among values that nearly all differ, the first tell no more than the sample does. Only the common ones stay.</summary>
    [MethodImpl(Hot)]
    public void DropRareValues(Emptiness emptiness)
    {
        if (!_isMostlyDistinct || IsComplete)
            return;
        using HeldValues all = Held;
        long[] counts = Totals.Counts;
        long most = 0;
        Held = new HeldValues();
        for (int id = 0; id < all.Count; id++)
        {
            long count = counts[id];
            if (count > 2 || count > most || emptiness.IsEmpty(all[id]))
            {
                most = Math.Max(most, count);
                counts[Held.Add(all.HashOf(id), all[id], all.FirstRecordOf(id), all.FirstLineOf(id))] = count;
                continue;
            }
            Totals.CountUnheld(all.HashOf(id));
            Totals.Unheld += count - 1;
        }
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
            Array.Resize(ref Counts, Math.Max(8, Math.Min(4 * id, id + Gathering.MostNumbers)));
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
