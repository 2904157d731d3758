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

    /// <summary>A key that picks one of hundreds of values, far better than chance, tells the most.</summary>
    public double Tellingness => Math.Pow(1 - (Errors / ChanceErrors), 4) * Math.Log(1 + DistinctValues);
}
