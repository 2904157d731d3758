namespace DataCleaner.Text;

internal static class Words
{
    private const int LongestAddress = 2000;

    /// <summary>
    /// Whether an index lies in a URL, a query string or an e-mail address, where &amp; and ? are normal.
    /// </summary>
    public static bool IsInAddress(string text, int index)
    {
        int start = index,
            end = index;
        while (start > 0 && index - start < LongestAddress && text[start - 1] != ' ')
            start--;
        while (end < text.Length && end - index < LongestAddress && text[end] != ' ')
            end++;
        string word = text[start..end];
        return word.Contains("://")
            || word.IndexOf('@') > 0
            || word.StartsWith("www.", StringComparison.Ordinal)
            || (word.Contains("?") && (word.Contains("=") || word.Contains("/")));
    }

    /// <summary>True for Room 101 and Room 102, for example.</summary>
    public static bool DifferOnlyInDigits(string one, string other) =>
        one.Where(each => !char.IsDigit(each)).SequenceEqual(other.Where(each => !char.IsDigit(each)));

    /// <summary>True for brands and identifiers such as YouTube.</summary>
    public static bool HasInnerCapital(string word) => word.Any(char.IsLower) && word.Skip(2).Any(char.IsUpper);

    /// <summary>
    /// Whether a mixed-case text has deliberate capitals, such as initials or the first letter of a name, that the
    /// other spelling lacks.
    /// </summary>
    public static bool LosesCapitals(string text, string other) =>
        text.Any(char.IsLower)
        && text.Any(char.IsUpper)
        && (
            !other.Any(char.IsUpper)
            || In(text)
                .Select(word => text[word.Start..word.End])
                .Any(word => word.Length is >= 2 and <= 4 && word.All(char.IsUpper) && !other.Contains(word))
        );

    /// <summary>Each run of letters and their marks.</summary>
    public static IEnumerable<(int Start, int End)> In(string text)
    {
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            for (end = start; end < text.Length && (char.IsLetter(text[end]) || Characters.IsMark(text[end]));)
                end++;
            if (end > start)
                yield return (start, end);
        }
    }
}
