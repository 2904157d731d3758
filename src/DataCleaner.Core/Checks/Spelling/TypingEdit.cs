using DataCleaner.Formats.Encodings.Guessing;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

/// <summary>How a rare text differs from a common one, and how likely a typist is to make that difference.</summary>
/// <param name="Likelihood">Relative to swapping two letters inside a word, which is the commonest typo.</param>
/// <param name="Rare">The rare text's words that differ.</param>
/// <param name="Common">The common text's words that differ.</param>
internal sealed record TypingEdit(double Likelihood, string Rare, string Common)
{
    private const double Doubled = 1,
        Dropped = 0.5,
        Added = 0.2,
        Replaced = 0.1,
        ReplacedBySign = 0.5,
        OneLetterThroughout = 0.1,
        Scrambled = 0.02,
        TwoEdits = 0.002;

    // Typists mostly get the ends of a word right, and languages make new words there.
    private const double AtEndOfWord = 0.2,
        Plural = 0.02;

    private static readonly char[] Signs = [.. "+-<>=≤≥±%#?*()[]"];

    /// <summary>Whether only spaces, punctuation or case differ.</summary>
    public bool KeepsLetters { get; private init; }

    /// <summary>Whether two neighbouring letters changed places, which hardly any right spelling does.</summary>
    public bool IsSwap => !KeepsLetters && Distance == 1 && Rare.Length == Common.Length && Likelihood >= 1;

    /// <summary>Whether a letter inside a word was dropped, doubled or swapped. Right spellings differ mostly in other ways.</summary>
    public bool IsCommonMistake => Likelihood >= Dropped;

    /// <summary>How many edits it takes.</summary>
    public int Distance { get; private init; } = 1;

    /// <returns>Null if the difference means something, as a number, a sign or a label does.</returns>
    public static TypingEdit? Between(string rare, string common, int distance)
    {
        if (
            Units.DifferInScale(rare, common)
            || (NumbersIn(rare) != NumbersIn(common) && !HasLetterForDigit(rare, common))
        )
        {
            return null;
        }

        (string ours, string theirs, int at) = DifferingWords(rare, common);
        if (distance == 0)
            return new(1, ours, theirs) { KeepsLetters = true, Distance = 0 };
        if (
            SignsIn(rare) != SignsIn(common)
            || (theirs.Length < common.Length && AreLabels(ours, theirs))
            || AddsLabel(rare, common)
        )
        {
            return null;
        }

        (string upper, string right) = (ours.ToUpperInvariant(), theirs.ToUpperInvariant());
        if (Letters(upper) == Letters(right))
            return new(distance == 1 ? Dropped : Scrambled, ours, theirs) { KeepsLetters = true, Distance = distance };
        if (distance == 1)
            return new(OfOneEdit(upper, right, at), ours, theirs);

        double likelihood =
            IsOneLetterThroughout(rare, common) ? OneLetterThroughout
            : Sorted(upper) == Sorted(right) ? Scrambled
            : TwoEdits * (at == 0 ? AtEndOfWord : 1);
        return new(likelihood, ours, theirs) { Distance = distance };
    }

    /// <summary>Whether one letter is always written as one other, as by a bad key or a bad scan.</summary>
    public static bool IsOneLetterThroughout(string rare, string common)
    {
        int at = Visible.FirstDifference(rare, common);
        return rare.Length == common.Length
            && at < rare.Length
            && char.IsLetter(common[at])
            && common.Replace(common[at], rare[at]) == rare;
    }

    private static double OfOneEdit(string rare, string common, int at)
    {
        string longer = rare.Length > common.Length ? rare : common;
        bool isLast = at == longer.Length - 1;
        double place = at == 0 || isLast ? AtEndOfWord : 1;
        if (rare.Length == common.Length)
        {
            bool isSwap = !isLast && rare[at + 1] != common[at + 1];
            return isSwap ? 1
                : char.IsLetter(rare[at]) == char.IsLetter(common[at]) ? Replaced * place
                : ReplacedBySign;
        }
        return at > 0 && longer[at] == longer[at - 1] ? Doubled * place
            : isLast && longer[at] == 'S' ? Plural
            : (longer == rare ? Added : Dropped) * place;
    }

    /// <summary>The two without the whole words that they share at either end, and where those first differ.</summary>
    public static (string Ours, string Theirs, int At) DifferingWords(string rare, string common)
    {
        (string upper, string right) = (rare.ToUpperInvariant(), common.ToUpperInvariant());
        int at = Visible.FirstDifference(upper, right),
            start = at,
            end = 0;
        while (end < Math.Min(rare.Length, common.Length) - at && upper[^(end + 1)] == right[^(end + 1)])
            end++;
        while (start > 0 && char.IsLetterOrDigit(rare[start - 1]))
            start--;
        while (end > 0 && char.IsLetterOrDigit(rare[^end]))
            end--;
        return upper == right ? (rare, common, 0) : (rare[start..^end], common[start..^end], at - start);
    }

    private static string Letters(string text) => new(Array.FindAll(text.ToCharArray(), char.IsLetterOrDigit));

    private static string Sorted(string text)
    {
        char[] letters = text.ToCharArray();
        Array.Sort(letters);
        return new(letters);
    }

    /// <summary>Type A and Type B; Henry II and Henry III.</summary>
    private static bool AreLabels(string ours, string theirs)
    {
        static bool IsLabel(string word) => word.Length <= 1 || word.All(letter => letter is 'I' or 'V' or 'X');
        static bool IsCode(string word) =>
            word.Length <= 2
            && !(word.Length == 2 && EnglishWords.Lookup(word.AsSpan()) is { IsOrdinary: true, Level: 10 });
        return (ours + theirs).Any(char.IsLetter)
            && Letters(ours) != Letters(theirs)
            && (IsLabel(Letters(ours)) || IsCode(ours))
            && (IsLabel(Letters(theirs)) || IsCode(theirs));
    }

    /// <summary>Plot and PlotB.</summary>
    private static bool AddsLabel(string rare, string common) =>
        rare.Length == common.Length + 1
        && rare.StartsWith(common, StringComparison.Ordinal)
        && char.IsUpper(rare[^1])
        && common.Any(char.IsLower);

    /// <summary>Whether a letter took the place of a digit or the reverse, or was typed into a number.</summary>
    private static bool HasLetterForDigit(string rare, string common)
    {
        const int ShortestCode = 5;
        static bool Fits(char ours, char theirs) =>
            ours == theirs
            || (
                char.IsDigit(ours) != char.IsDigit(theirs) && char.IsLetterOrDigit(ours) && char.IsLetterOrDigit(theirs)
            );
        int at = Visible.FirstDifference(rare, common);
        return rare.Length == common.Length
            ? rare.Length >= ShortestCode && rare.Zip(common, Fits).All(fits => fits)
            : rare.Length == common.Length + 1
                && at > 0
                && at < common.Length
                && char.IsLower(rare[at])
                && rare.Remove(at, 1) == common;
    }

    /// <summary>The runs of digits, parted by a point where a decimal mark follows one, and else by a space.</summary>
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

    /// <summary>A hyphen between words is no sign.</summary>
    private static string SignsIn(string text)
    {
        bool IsHyphen(int at) =>
            text[at] == '-'
            && text[..at].Any(char.IsLetterOrDigit)
            && text[(at + 1)..].TrimStart(' ') is [var next, ..]
            && char.IsLetter(next);
        return text.IndexOfAny(Signs) < 0
            ? ""
            : string.Concat(text.Where((sign, at) => Signs.Contains(sign) && !IsHyphen(at)));
    }
}
