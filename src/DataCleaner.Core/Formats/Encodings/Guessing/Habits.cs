namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>
/// The unusual features that a file has shown so far. A table with one footnote mark tends to have many, and they must
/// not add up to evidence for a code page in which the same byte is a letter.
/// </summary>
internal sealed class Habits
{
    private const double Settled = 1.5;

    private readonly Dictionary<int, int> _counts = [];

    /// <summary>
    /// Counts one more occurrence of an unusual feature. Each occurrence costs less than the one before.
    /// </summary>
    public double CostOf(int oddity, double firstCost)
    {
        _counts.TryGetValue(oddity, out int count);
        _counts[oddity] = ++count;
        return Settled + ((firstCost - Settled) / count / count);
    }
}
