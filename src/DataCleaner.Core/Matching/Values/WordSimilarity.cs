using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Matching.Values;

/// <summary>How alike two words are, from 0 to 1. It allows for typos, initials, abbreviations and nicknames.</summary>
internal static class WordSimilarity
{
    public const double OneTypo = 0.9,
        Nickname = 0.85,
        Abbreviation = 0.8,
        TwoTypos = 0.75,
        Initial = 0.7,
        Loose = 0.55;

    // Shorter words than these are too easily turned into other words by one, two or three edits.
    private const int ShortestForOne = 4,
        ShortestForTwo = 6,
        ShortestForThree = 9;

    // Two words that each occur this often, and about as often as the other, are two words and no typo.
    private const int FewestOfEstablished = 3,
        MostTimesRarer = 8;

    [MethodImpl(Hot)]
    public static double Of(Word left, Word right)
    {
        if (left.Key == right.Key)
            return 1;
        (Word shorter, Word longer) = left.Text.Length <= right.Text.Length ? (left, right) : (right, left);
        string few = shorter.Text,
            many = longer.Text;
        if (left.Number != NumberWords.None && right.Number != NumberWords.None)
            return left.Number == right.Number ? 1 : 0;
        if (shorter.HasDigit && longer.HasDigit)
            return OfCodes(few, many);
        if (left.IsMarker && right.IsMarker)
            return few.Length > 3 && many.StartsWith(few, StringComparison.Ordinal) ? Abbreviation : 0;

        int most =
            many.Length >= ShortestForThree ? 3
            : many.Length >= ShortestForTwo ? 2
            : many.Length >= ShortestForOne ? 1
            : 0;
        int edits = Bits.Count(left.Letters ^ right.Letters) <= 2 * most ? EditDistance.Within(few, many, most) : -1;
        if (edits == 1)
            return AreEstablished(left, right) ? Loose : OneTypo;
        if (few[0] == many[0] && (shorter.Letters & ~longer.Letters) == 0 && !longer.HasDigit && Shortens(few, many))
            return few.Length == 1 ? Initial : Abbreviation;
        if (Nicknames.AreOneName(left, right))
            return Nickname;
        return edits < 0 || AreEstablished(left, right) ? 0
            : edits == 2 && many.Length > ShortestForTwo ? TwoTypos
            : Loose;
    }

    /// <summary>
    /// Whether two words that are one letter apart may well be two people's names. A typist seldom gets the first letter
    /// wrong, as in "Jayden" and "Kayden", and a last vowel makes another name, as in "Daniel" and "Daniela".
    /// </summary>
    public static bool MayBeTwoNames(Word left, Word right)
    {
        (Word shorter, Word longer) = left.Text.Length <= right.Text.Length ? (left, right) : (right, left);
        (string few, string many) = (shorter.Text, longer.Text);
        static bool IsVowel(char letter) => letter is 'a' or 'e' or 'o';
        static bool IsOtherThing(Word word) =>
            word.HasDigit
            || word.Info is { IsOrdinary: true, IsProperName: false }
            || (word.Info.Places & (PlaceKinds.Country | PlaceKinds.Subdivision)) != 0;

        // An added e is a common slip, so it counts only if the result is a known name.
        bool addsVowel = many[^1] is 'a' or 'o' || (many[^1] == 'e' && longer.Info.IsProperName);
        bool looksSo =

            few.Length == many.Length
                ? few[1..] == many[1..] || (few[..^1] == many[..^1] && IsVowel(few[^1]) && IsVowel(many[^1]))
                : few == many[..^1] && addsVowel && shorter.Info.IsProperName;
        return looksSo && few != many && few.Length >= ShortestForOne && !IsOtherThing(left) && !IsOtherThing(right);
    }

    private static bool AreEstablished(Word left, Word right) =>
        Math.Min(left.Count, right.Count) is >= FewestOfEstablished and int rarer
        && rarer * MostTimesRarer >= Math.Max(left.Count, right.Count);

    /// <summary>Another digit makes another number, but a code may gain a prefix or a suffix.</summary>
    private static double OfCodes(string few, string many)
    {
        if (few.AsSpan().TrimStart('0').SequenceEqual(many.AsSpan().TrimStart('0')))
            return 1;
        int at = many.IndexOf(few, StringComparison.Ordinal);
        if (at < 0)
            return 0;
        bool cutsNumber =
            (at > 0 && NormalForm.IsDigit(many[at - 1]))
            || (at + few.Length < many.Length && NormalForm.IsDigit(many[at + few.Length]));
        return cutsNumber ? 0
            : few.Length >= ShortestForOne ? Abbreviation
            : Loose;
    }

    /// <summary>Its start, as in "Ave"; or its outline without vowels, as in "Blvd".</summary>
    private static bool Shortens(string few, string many)
    {
        if (many.StartsWith(few, StringComparison.Ordinal))
            return true;
        int found = 1;
        for (int at = 1; at < many.Length && found < few.Length; at++)
            found += many[at] == few[found] ? 1 : 0;
        int lastVowel = few.AsSpan(1).LastIndexOfAny("aeiou".AsSpan());
        return found == few.Length && (lastVowel < 0 || (lastVowel == 0 && few.Length > 3 && few[^1] == many[^1]));
    }
}
