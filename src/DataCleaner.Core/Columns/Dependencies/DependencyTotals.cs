namespace DataCleaner.Columns.Dependencies;

/// <summary>How far one column decides another. Only keys that repeat can show that.</summary>
internal sealed class DependencyTotals
{
    /// <summary>The records that have a key, and a value to go with it.</summary>
    public long Filled { get; private set; }

    /// <summary>The keys that occur more than once.</summary>
    public long Keys { get; private set; }

    /// <summary>The records of those keys.</summary>
    public long Covered { get; private set; }

    /// <summary>The records that do not have their key's commonest value.</summary>
    public long Exceptions { get; private set; }

    /// <summary>The keys that have more than one value.</summary>
    public long ConflictingKeys { get; private set; }

    public long DistinctValues { get; private set; }

    /// <summary>The share of the covered records that have the commonest value of all.</summary>
    public double CommonestShare => Covered == 0 ? 1 : (double)CommonestCount / Covered;

    /// <summary>The records that can be compared with an earlier one of their key.</summary>
    public long Repeats => Covered - Keys;

    /// <summary>The exceptions that there would be if the key decided nothing.</summary>
    public double ChanceExceptions => Repeats * (1 - CommonestShare);

    /// <summary>From 0, for agreement by chance, to 1, for agreement in every record.</summary>
    public double Strength => ChanceExceptions > 0 ? 1 - (Exceptions / ChanceExceptions) : 0;

    private long CommonestCount { get; set; }

    /// <param name="most">How many of its records have its commonest value.</param>
    public void AddKey(long records, long most)
    {
        Filled += records;
        if (records < 2)
            return;

        (Keys, Covered, Exceptions) = (Keys + 1, Covered + records, Exceptions + records - most);
        ConflictingKeys += most < records ? 1 : 0;
    }

    /// <param name="records">How many covered records have the value.</param>
    public void AddValue(long records) =>
        (DistinctValues, CommonestCount) = (DistinctValues + 1, Math.Max(CommonestCount, records));
}
