using DataCleaner.Cleaners;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling.VariantSpellings;

/// <summary>The spellings of one value, and which of them to suggest.</summary>
internal sealed class SpellingGroup
{
    // From here on, one spelling is clearly the usual one.
    private const int ClearMajority = 3;

    // In a code this short, case or a point may mean something: aa and Aa, Mb and MB.
    private const int LongestCode = 3;

    private readonly CleanerChain _cleaners;
    private readonly Dictionary<string, long> _cleaned = [];

    public SpellingGroup(List<TextCount> members, CleanerChain cleaners)
    {
        (Members, _cleaners) = (members, cleaners);

        // Among spellings that are equally common, a tidy one is the better suggestion.
        foreach (
            TextCount member in members
                .OrderByDescending(member => member.Count)
                .ThenBy(member => IsUntidy(member.Text))
        )
        {
            _cleaned.Increase(cleaners.Cleaned(member.Text), member.Count);
        }

        Usual = _cleaned
            .OrderBy(spelling => spelling.Key.Any(character => Characters.IsC1(character) || character == '\uFFFD'))
            .ThenByDescending(spelling => spelling.Value)
            .Select(spelling => new TextCount(spelling.Key, spelling.Value))
            .First();
    }

    public List<TextCount> Members { get; }

    public TextCount Usual { get; }

    public static bool IsUntidy(string value) => Visible.Value(value) != value || value.Contains("  ");

    /// <summary>That replacing a spelling with the usual one is right.</summary>
    public double ConfidenceOf(string spelling)
    {
        (string text, string usual) = (_cleaners.Cleaned(spelling), Usual.Text);
        if (text == usual)
            return Evidence.Certain;

        static int Count(string text, Func<char, bool> test) => text.Count(test);
        static bool IsAccented(char letter) => letter >= 0x80 && char.IsLetter(letter);

        // The usual spelling may be the poorer one, or the two may be different things.
        bool losesSomething =
                Count(text, IsAccented) > Count(usual, IsAccented)
                || Words.LosesCapitals(text, usual)
                || (Usual.Count == _cleaned[text] && text.Any(char.IsUpper) && !usual.Any(char.IsUpper))
                || IsUntidy(usual),

            isOnlyCase = text.Replace("  ", " ").Equals(usual, StringComparison.OrdinalIgnoreCase),
            isClear = Usual.Count >= ClearMajority * _cleaned[text];
        return losesSomething || Count(usual, char.IsLetterOrDigit) <= LongestCode ? Evidence.Possible
            : isOnlyCase && isClear ? Evidence.Sure
            : isOnlyCase || isClear ? Evidence.Likely
            : Evidence.Probable;
    }
}
