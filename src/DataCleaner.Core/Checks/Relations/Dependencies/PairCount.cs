namespace DataCleaner.Checks;

/// <summary>A pair of fields, counted over the whole table. Only keys that repeat are <see cref="Covered"/>.</summary>
internal sealed class PairCount(int key, int value)
{
    public readonly int Key = key,
        Value = value;
    public long Filled,
        Covered,
        Repeats,
        Errors,
        ConflictingKeys,
        Commonest;
    public int DistinctValues;

    public double CommonestShare => Covered == 0 ? 1 : (double)Commonest / Covered;

    public double Confidence => (double)(Covered - Errors) / Covered;

    /// <summary>The errors of always guessing the commonest value.</summary>
    public double ChanceErrors => Repeats * (1 - CommonestShare);

    public double Tellingness => DependencyRules.Tellingness(Errors, ChanceErrors, DistinctValues);
}
