namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>How unlikely a word is, and whether it holds something that written words hardly ever do.</summary>
internal readonly record struct Cost(double Bits, bool IsFlawed = false)
{
    public static Cost Flaw(double bits) => new(bits, IsFlawed: true);

    public static Cost operator +(Cost left, Cost right) =>
        new(left.Bits + right.Bits, left.IsFlawed || right.IsFlawed);

    public static Cost operator +(Cost cost, double bits) => new(cost.Bits + bits, cost.IsFlawed);
}
