using System.Text.RegularExpressions;

namespace DataCleaner.Matching.Names;

/// <summary>
/// Finds the punctuation that changes a meaning, which is lost when a name is split into words. 1.5 mg is not 15 mg,
/// and O+ is not O-.
/// </summary>
internal static class Signs
{
    private static readonly char[] Marks = [.. ".,/+#-<>≤≥"];

    // A number with its sign and inner marks, or a word with a sign after it. Only a last hyphen is a minus.
    private static readonly Regex Term = new(
        @"(?:(?<![^\s(])-|[<>≤≥])?[0-9]+(?:[.,/][0-9]+)*|\p{L}+(?:(?:\+\+?|#)(?![\p{L}0-9])|(?<!\p{L}{3})-$)?"
    );

    private static readonly Regex ThousandsMark = new(@",(?=[0-9]{3}(?![0-9]))");

    /// <summary>Whether the names have a word or a number in common, but with different signs.</summary>
    public static bool Differ(string left, string right)
    {
        if (left.IndexOfAny(Marks) < 0 && right.IndexOfAny(Marks) < 0)
            return false;

        (HashSet<string> ours, HashSet<string> theirs) = (TermsOf(left), TermsOf(right));
        return ours.Except(theirs).Select(Bare).Intersect(theirs.Except(ours).Select(Bare)).Any();
    }

    private static HashSet<string> TermsOf(string name) =>
        [
            .. Term.Matches(name.Trim())
                .Cast<Match>()
                .Select(term => ThousandsMark.Replace(term.Value, "").Replace(',', '.').ToLowerInvariant()),
        ];

    private static string Bare(string term) => string.Concat(term.Where(char.IsLetterOrDigit));
}
