namespace DataCleaner.Storage;

/// <summary>What one holder of values may take before it turns to a temporary file.</summary>
internal static class MemoryBudget
{
    private const long Least = 8 << 20,
        Most = 128 << 20;

    /// <summary>Several holders work at once, and the collector needs room of its own.</summary>
    public static long OfProcess => Math.Max(Least, Math.Min(Most, Polyfills.AvailableMemory() / 12));
}
