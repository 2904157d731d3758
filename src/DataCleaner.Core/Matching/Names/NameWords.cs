using DataCleaner.Knowledge.Spelling;
using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Names;

/// <summary>
/// Compares the words of two names. It is stricter than <see cref="WordSimilarity"/>, because no address or birth date
/// backs a name up. A real word, name or place is not taken for a misspelling of another.
/// </summary>
internal static class NameWords
{
    /// <summary>The similarity of two real names that may be one, such as "Katherine" and "Catherine".</summary>
    public const double Doubtful = 0.72;

    public const PlaceKinds LargePlaces = PlaceKinds.Country | PlaceKinds.Subdivision | PlaceKinds.City;

    // The levels of the word list up to which a word is in everyday use, and is known to most readers.
    private const int EverydayLevel = 35,
        UsualLevel = 70;

    // Two edits turn a shorter word into too many others.
    private const int ShortestForTwoEdits = 8,
        ShortestStem = 4,
        LongestEnding = 3;

    // Pairs of spellings that British and American English give the same word.
    private static readonly (string British, string American)[] Spellings =
    [
        ("our", "or"),
        ("re", "er"),
        ("is", "iz"),
        ("ys", "yz"),
        ("ce", "se"),
        ("ae", "e"),
        ("oe", "e"),
        ("ll", "l"),
        ("mme", "m"),
        ("gue", "g"),
    ];

    public static bool IsEveryday(Word word) => word.Info is { IsOrdinary: true, Level: <= EverydayLevel };

    /// <summary>Whether the word lists have it as a correctly spelled word, name or place.</summary>
    public static bool IsReal(Word word) =>
        word.Info is { IsVariant: false } info && (info.Level <= UsualLevel || info.Places != PlaceKinds.None);

    /// <summary>Such as "XL", in which every letter counts.</summary>
    public static bool IsShortCode(Word word) => word.Text.Length < ShortestStem && !IsEveryday(word) && !word.IsLight;

    public static bool MayBeName(Word word) => !word.IsLight && (!IsEveryday(word) || word.Info.IsProperName);

    /// <returns>From 0 to 1.</returns>
    public static double Similarity(Word left, Word right)
    {
        double similarity = WordSimilarity.Of(left, right);
        (Word shorter, Word longer) = left.Text.Length <= right.Text.Length ? (left, right) : (right, left);
        if (similarity is 0 or 1 || shorter.Text.Length == 1 || left.HasDigit || right.HasDigit)
            return similarity;
        if ((left.IsMarker && right.IsMarker) || Nicknames.AreOneName(left, right))
            return similarity;
        if ((left.Info.Places & right.Info.Places & LargePlaces) != 0)
            return 0;
        if (AreFormsOfOneWord(shorter, longer))
            return Math.Max(similarity, WordSimilarity.Abbreviation);
        if (similarity == WordSimilarity.Abbreviation)
            return OfAbbreviation(shorter, longer);

        int edits = EditDistance.Within(left.Text, right.Text, 2);
        if (IsReal(left) && IsReal(right))
            return edits > 0 && Sound(left) == Sound(right) ? OfSoundingAlike(left, right, edits) : 0;
        return edits == 1 ? (WordSimilarity.MayBeTwoNames(left, right) ? Doubtful : similarity)

            : edits == 2 && shorter.Text.Length >= ShortestForTwoEdits ? WordSimilarity.Loose
            : edits == 2 && Sound(left) == Sound(right) ? WordSimilarity.Loose
            : 0;
    }

    private static double OfSoundingAlike(Word left, Word right, int edits)
    {
        static bool IsObscure(Word word) => word.Info is { Level: UsualLevel, Places: PlaceKinds.None };
        if (edits == 1 && IsObscure(left) != IsObscure(right))
            return WordSimilarity.OneTypo;

        // Another last letter makes another name, as in "Maria" and "Mario".
        bool endsOtherwise = left.Text[..^1] == right.Text[..^1];
        return
            left.Info.IsProperName
            && right.Info.IsProperName
            && !endsOtherwise
            && !(IsEveryday(left) && IsEveryday(right))
            ? Doubtful
            : 0;
    }

    /// <summary>Such as "election" and "elections", "Kenya" and "Kenyan", or "centre" and "center".</summary>
    private static bool AreFormsOfOneWord(Word shorter, Word longer)
    {
        (string few, string many) = (shorter.Text, longer.Text);
        if (few.Length < ShortestStem)
            return many == few + "s";
        if (many == few + "s" || many == few + "es" || many == few[..^1] + "ies")
            return true;
        if (
            (shorter.Info.Places & PlaceKinds.Country) != 0
            && longer.Info is { IsProperName: true, Places: 0 or PlaceKinds.Town }
        )
        {
            return many.Length <= few.Length + LongestEnding && many.StartsWith(few[..^1], StringComparison.Ordinal);
        }
        return shorter.Info.IsOrdinary
            && longer.Info.IsOrdinary
            && few.Length > ShortestStem
            && (IsRespelled(few, many) || IsRespelled(many, few));
    }

    private static bool IsRespelled(string british, string american) =>
        Array.Exists(Spellings, pair =>
            british.LastIndexOf(pair.British, StringComparison.Ordinal) is > 0 and int at
            && british.Remove(at, pair.British.Length).Insert(at, pair.American) == american
        );

    /// <summary>
    /// "Intl" is short for "International", and "Chris" may be for "Christopher". "Lime" is a word of its own.
    /// </summary>
    private static double OfAbbreviation(Word shorter, Word longer) =>
        shorter is { IsMarker: true, Text.Length: <= 2 } || IsShortCode(longer) ? 0

        : !IsReal(shorter) || shorter.Info.IsAbbreviation ? WordSimilarity.Abbreviation
        : IsEveryday(shorter) && !shorter.Info.IsProperName ? 0
        : IsReal(longer) && longer.Text.Length >= shorter.Text.Length + LongestEnding ? Doubtful
        : 0;

    /// <summary>
    /// The consonants that are heard, so that "Smith" and "Smyth" are equal and "Mary" and "Mark" are not.
    /// </summary>
    private static string Sound(Word word)
    {
        var sound = new StringBuilder();
        foreach (char letter in word.Text.Replace("ph", "v").Replace('c', 'k').Replace('z', 's'))
        {
            if (!"aeiouyh".Contains(letter) && (sound.Length == 0 || sound[^1] != letter))
                sound.Append(letter);
        }
        return sound.ToString();
    }
}
