using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Tells a slip of the hand from a small difference that means something.</summary>
internal static class Slips
{
    private const string Signs = "+-<>=≤≥±%#?*";

    private static readonly string[] Prefixes =
    [
        "UN",
        "IN",
        "IM",
        "IR",
        "IL",
        "NO",
        "A",
        "AB",
        "DE",
        "RE",
        "EX",
        "FE",
        "WO",
        "CO",
        "BI",
    ];

    private static readonly (string, string)[] Opposites =
    [
        ("NORTH", "SOUTH"),
        ("EAST", "WEST"),
        ("MIN", "MAX"),
        ("INCR", "DECR"),
        ("INT", "EXT"),
        ("IMP", "EXP"),
        ("INCL", "EXCL"),
        ("INTER", "INTRA"),
        ("HYPO", "HYPER"),
        ("MICRO", "MACRO"),
        ("PATERN", "MATERN"),
        ("FATHER", "MOTHER"),
        ("NORD", "SUD"),
    ];

    public static bool MayBeSlip(string rare, string common)
    {
        if (NumbersIn(rare) != NumbersIn(common) && !HasLetterForDigit(rare, common))
            return false;
        if (Units.DifferInScale(rare, common))
            return false;
        (string ours, string theirs) = DifferingWords(rare.ToUpperInvariant(), common.ToUpperInvariant());
        if (ours == theirs)
            return true;
        if (
            SignsIn(ours) != SignsIn(theirs)
            || Opposites.Any(pair =>
                (ours.Contains(pair.Item1) && theirs.Contains(pair.Item2))
                || (ours.Contains(pair.Item2) && theirs.Contains(pair.Item1))
            )
        )
        {
            return false;
        }

        // Type A and Type B; Henry II and Henry III; a label that is added whole.
        if (
            rare.Length == common.Length + 1
            && rare.StartsWith(common, StringComparison.Ordinal)
            && char.IsUpper(rare[^1])
            && common.Any(char.IsLower)
        )
        {
            return false;
        }

        bool isWholeValue = theirs.Length == common.Length;
        if (!isWholeValue && IsLabel(ours) && IsLabel(theirs) && (ours + theirs).Any(char.IsLetter))
            return false;
        (string shorter, string longer) = ours.Length < theirs.Length ? (ours, theirs) : (theirs, ours);
        return !(
            longer.EndsWith(shorter, StringComparison.Ordinal)
            && Prefixes.Contains(longer[..^shorter.Length])
            && shorter.Length > 2
            && (longer.Length > shorter.Length + 1 || longer == ours)
        );
    }

    /// <summary>The length of the common value's words in which the two differ.</summary>
    public static int WordLength(string rare, string common) =>
        DifferingWords(rare, common).Theirs.Length is var length && rare.Replace(" ", "") == common.Replace(" ", "")
            ? common.Length
            : length;

    /// <summary>Short capitals, or letters with digits.</summary>
    public static bool IsCode(string text) =>
        !text.Any(char.IsLower) && (text.Length <= 4 || (text.Any(char.IsDigit) && !text.Contains(" ")));

    /// <summary>Whether one letter is another, or a word only ends otherwise.</summary>
    public static bool MayBeOtherWord(string rare, string common)
    {
        int at = Visible.FirstDifference(rare, common);
        if (rare.Length == common.Length)
            return at + 1 >= rare.Length || rare[at + 1] == common[at + 1];
        string longer = rare.Length > common.Length ? rare : common;
        return at < longer.Length
            && char.IsLetter(longer[at])
            && (at + 1 == longer.Length || longer[at + 1] == ' ')
            && (longer[at] is 's' or 'e' or 'a' or 'n' or 'S' || rare.Length < 8);
    }

    public static bool HasSameLetters(string rare, string common) =>
        rare.Where(char.IsLetter)
            .OrderBy(letter => letter)
            .SequenceEqual(common.Where(char.IsLetter).OrderBy(letter => letter));

    public static bool IsOneLetterThroughout(string rare, string common)
    {
        int at = Visible.FirstDifference(rare, common);
        return at < rare.Length && char.IsLetter(common[at]) && common.Replace(common[at], rare[at]) == rare;
    }

    private static bool HasLetterForDigit(string rare, string common) =>
        rare.Length == common.Length
            && rare.Length > 4
            && rare.Zip(common, (ours, theirs) =>
                    ours == theirs
                    || char.IsDigit(ours) != char.IsDigit(theirs)
                        && char.IsLetterOrDigit(ours)
                        && char.IsLetterOrDigit(theirs)
                )
                .All(fits => fits)
        || (
            rare.Length == common.Length + 1
            && Visible.FirstDifference(rare, common) is > 0 and int at
            && at < common.Length
            && char.IsLower(rare[at])
            && rare.Remove(at, 1) == common
        );

    private static bool IsLabel(string word) =>
        word.Trim('(', ')', '.', ',') is var bare
        && (
            bare.Length <= 1
            || bare.All(letter => letter is 'I' or 'V' or 'X')
            || (bare.Length == 2 && bare is not ("OF" or "OR" or "IN" or "TO" or "FO" or "RO" or "NI" or "OT"))
        );

    /// <summary>The runs of digits, parted by a point where a decimal mark follows one, and else by a space.</summary>
    [MethodImpl(Hot)]
    private static string NumbersIn(string text)
    {
        StringBuilder? numbers = null;
        for (int at = 0, last = -1; at < text.Length; at++)
        {
            if (!char.IsDigit(text[at]))
                continue;
            if (last >= 0 && last + 1 < at)
                numbers!.Append(text[last + 1] is '.' or ',' ? '.' : ' ');
            (numbers ??= new()).Append(text[last = at]);
        }
        return numbers?.ToString() ?? "";
    }

    /// <summary>A hyphen between two letters is no sign.</summary>
    private static string SignsIn(string word) =>
        string.Concat(
            word.Where(
                (sign, i) =>
                    Signs.IndexOf(sign) >= 0
                    && !(
                        sign == '-'
                        && i > 0
                        && i + 1 < word.Length
                        && char.IsLetter(word[i - 1])
                        && char.IsLetter(word[i + 1])
                    )
            )
        );

    /// <summary>The two without the whole words that they share at either end.</summary>
    private static (string Ours, string Theirs) DifferingWords(string rare, string common)
    {
        int start = Visible.FirstDifference(rare, common),
            end = 0;
        while (end < Math.Min(rare.Length, common.Length) - start && rare[^(end + 1)] == common[^(end + 1)])
            end++;
        while (start > 0 && rare[start - 1] != ' ')
            start--;
        while (end > 0 && rare[^end] != ' ')
            end--;
        return (rare[start..^end], common[start..^end]);
    }
}
