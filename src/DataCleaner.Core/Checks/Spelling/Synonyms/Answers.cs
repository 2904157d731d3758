namespace DataCleaner.Checks.Spelling.Synonyms;

/// <summary>Links words that give the same answer in a short list, such as man and male, or yes and true.</summary>
internal static class Answers
{
    private const int LongestList = 12;

    // A spelling check cannot find "mail", because it is a word too.
    private static readonly string[][] Meanings =
    [
        ["male", "man", "mail"],
        ["female", "woman", "femail"],
        ["yes", "true"],
        ["no", "false"],
    ];

    /// <summary>The field must have two different answers, or it may be about something else.</summary>
    public static IEnumerable<Link> In(List<Term> terms)
    {
        if (terms.Count > LongestList)
            return [];

        List<Term>[] groups = Array.ConvertAll(
            Meanings,
            words => terms.FindAll(term => term.Words is [var word] && words.Contains(word))
        );
        return groups.Count(group => group.Count > 0) < 2
            ? []
            : groups.SelectMany(group => group.Skip(1).Select(term => new Link(term, group[0], Evidence.Likely)));
    }
}
