namespace DataCleaner.Knowledge.Spelling;

/// <summary>
/// The whole names of countries, subdivisions, cities and towns. Case, accents, spaces and punctuation are ignored,
/// and <c>St</c>, <c>Ste</c>, <c>Ft</c> and <c>Mt</c> are read as their full words.
/// </summary>
internal static class Places
{
    public static PlaceKinds Lookup(ReadOnlySpan<char> name)
    {
        Span<char> key = stackalloc char[SearchKey.MaxLength];
        return WordGraph.Find(key[..SearchKey.Write(name, keepPunctuation: false, key)]).Places;
    }

    /// <summary>
    /// The names of the given kinds that are one edit from the text: countries, subdivisions and cities before towns.
    /// </summary>
    public static List<NearWord> Near(ReadOnlySpan<char> text, PlaceKinds kinds = PlaceKinds.Any)
    {
        List<NearWord> found = WordGraph.Near(SearchKey.OfName(text).AsSpan());
        found.RemoveAll(near => (near.Info.Places & kinds) == 0);
        found.Sort((a, b) => Rank(a) != Rank(b) ? Rank(a) - Rank(b) : string.CompareOrdinal(a.Key, b.Key));
        return found;
    }

    // The lowest bit that is set, which is the largest kind of place.
    private static int Rank(NearWord near) => (int)near.Info.Places & -(int)near.Info.Places;
}
