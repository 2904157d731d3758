using DataCleaner.Text;

namespace DataCleaner.Matching.Values;

/// <summary>Grades two normal forms that are not equal. The texts have no spaces.</summary>
internal static class Agreements
{
    // One edit says little about a shorter code, and two edits little about a code under twice as long.
    private const int ShortestCode = 3,
        ShortestText = 6;

    public static Agreement OfWords(
        ReadOnlySpan<char> left,
        ReadOnlySpan<char> right,
        ReadOnlySpan<Word> leftWords,
        ReadOnlySpan<Word> rightWords
    )
    {
        Agreement byWords =
            leftWords.Length + rightWords.Length == 2
                ? WordSimilarity.Of(leftWords[0], rightWords[0]) switch
                {
                    >= WordSimilarity.OneTypo => Agreement.Typo,
                    >= WordSimilarity.TwoTypos => Agreement.Close,
                    >= WordSimilarity.Initial => Agreement.Partial,
                    > 0 => Agreement.Some,
                    _ => Math.Max(left.Length, right.Length) >= ShortestCode && EditDistance.Within(left, right, 1) == 1
                        ? Agreement.Partial
                        : Agreement.Different,
                }
                : Overlap.Of(leftWords, rightWords).Similarity switch
                {
                    >= 0.92 => Agreement.Typo,
                    >= 0.78 => Agreement.Close,
                    >= 0.6 => Agreement.Partial,
                    >= 0.4 => Agreement.Some,
                    >= 0.2 => Agreement.Faint,
                    _ => Agreement.Different,
                };
        if (byWords <= Agreement.Close || leftWords.Length + rightWords.Length == 2)
            return byWords;

        // A typo in a short word, or one that moves a space, escapes the comparison of words.
        int length = Math.Min(left.Length, right.Length),
            edits = length < ShortestText ? -1 : EditDistance.Within(left, right, length < 2 * ShortestText ? 1 : 2);
        Agreement byEdits =
            edits < 0 ? Agreement.Different
            : edits == 1 && HaveSameDigits(left, right) ? Agreement.Close
            : Agreement.Partial;
        return byEdits < byWords ? byEdits : byWords;
    }

    public static Agreement OfCodes(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        if (left.Length > right.Length)
            return OfCodes(right, left);
        if (left.TrimStart('0').SequenceEqual(right.TrimStart('0')))
            return Agreement.Same;
        if (right.Length < ShortestCode)
            return Agreement.Different;

        int edits = EditDistance.Within(left, right, left.Length > 2 * ShortestCode ? 2 : 1);
        return edits == 1 ? Agreement.Typo
            : left.Length > ShortestCode && (right.StartsWith(left) || right.EndsWith(left)) ? Agreement.Close
            : edits == 2 ? Agreement.Some
            : Agreement.Different;
    }

    public static Agreement OfDates(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        if (left.Length != 8 || right.Length != 8)
            return OfCodes(left, right);
        bool sameYear = left[..4].SequenceEqual(right[..4]);
        if (sameYear && left[4..6].SequenceEqual(right[6..]) && left[6..].SequenceEqual(right[4..6]))
            return Agreement.Typo;

        // Two of day, month and year; which also covers a wrong century.
        int parts =
            (sameYear ? 1 : 0)
            + (left[4..6].SequenceEqual(right[4..6]) ? 1 : 0)
            + (left[6..].SequenceEqual(right[6..]) ? 1 : 0);
        int edits = EditDistance.Within(left, right, 2);
        return edits == 1 ? Agreement.Typo
            : parts == 2 ? Agreement.Partial
            : edits == 2 ? Agreement.Some
            : sameYear ? Agreement.Faint
            : Agreement.Different;
    }

    public static Agreement OfEmails(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        // Namesakes tell their addresses apart by a number.
        bool sameDigits = HaveSameDigits(left, right);
        int edits = EditDistance.Within(left, right, 2);
        if (edits == 1 && sameDigits)
            return Agreement.Typo;

        ReadOnlySpan<char> ours = left[..(left.IndexOf('@') is > 0 and int at ? at : left.Length)],
            theirs = right[..(right.IndexOf('@') is > 0 and int other ? other : right.Length)];
        return ours.SequenceEqual(theirs) ? Agreement.Close
            : edits == 1 || (edits == 2 && sameDigits) ? Agreement.Partial
            : edits == 2 || (ours.Length >= ShortestText && EditDistance.Within(ours, theirs, 2) > 0) ? Agreement.Some
            : Agreement.Different;
    }

    private static bool HaveSameDigits(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        DigitsOf(left) == DigitsOf(right);

    private static long DigitsOf(ReadOnlySpan<char> text)
    {
        long digits = 0;
        foreach (char character in text)
            digits = NormalForm.IsDigit(character) ? (digits * 11) + (character - '0' + 1) : digits;
        return digits;
    }
}
