namespace DataCleaner.Knowledge.Spelling;

/// <summary>
/// English words in American, British, Canadian and Australian spelling. Case and accents are ignored.
/// </summary>
internal static class EnglishWords
{
    /// <summary>Looks up one word. A possessive is known if its stem is.</summary>
    public static WordInfo Lookup(ReadOnlySpan<char> word)
    {
        Span<char> buffer = stackalloc char[SearchKey.MaxLength];
        ReadOnlySpan<char> key = buffer[..SearchKey.Write(word, keepPunctuation: true, buffer)];
        WordInfo info = WordGraph.Find(key);
        if (!info.IsKnown && key is [.., '\'', 's'])
            info = WordGraph.Find(key[..^2]);
        return info.IsKnown ? info : default;
    }

    /// <summary>Whether an everyday word starts with these small letters, and has at least so many more.</summary>
    public static bool StartsCommonWord(string start, int more) =>
        WordGraph.Completions(start).Any(word => word.Key.Length >= start.Length + more && word.Info.Level <= 20);

    /// <summary>
    /// The words of at most the given level that are one edit from this one, commonest first. With
    /// <see cref="WordInfo.NoLevel"/>, the words of place names are included.
    /// </summary>
    public static List<NearWord> Near(ReadOnlySpan<char> word, int maxLevel)
    {
        List<NearWord> found = WordGraph.Near(SearchKey.OfWord(word).AsSpan());
        found.RemoveAll(near => !near.Info.IsKnown || near.Info.Level > maxLevel);
        found.Sort(
            (a, b) => a.Info.Level != b.Info.Level ? a.Info.Level - b.Info.Level : string.CompareOrdinal(a.Key, b.Key)
        );
        return found;
    }
}
