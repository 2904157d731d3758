namespace DataCleaner;

internal static class DictionaryExtensions
{
    public static TValue GetOrAdd<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key, Func<TValue> make)
        where TKey : notnull => dictionary.TryGetValue(key, out TValue? value) ? value : dictionary[key] = make();

    public static void Increase<TKey>(this Dictionary<TKey, long> counts, TKey key, long by = 1)
        where TKey : notnull => counts[key] = counts.TryGetValue(key, out long count) ? count + by : by;

    /// <summary>The key with the highest count, the first among equals; the default if there is none.</summary>
    public static TKey? Commonest<TKey>(this Dictionary<TKey, long> counts)
        where TKey : notnull
    {
        KeyValuePair<TKey, long> best = default;
        foreach (KeyValuePair<TKey, long> count in counts)
            best = count.Value > best.Value ? count : best;
        return best.Key;
    }
}
