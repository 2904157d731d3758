using DataCleaner.Knowledge.Spelling;
using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

/// <summary>What the text around a word says about whether it has to be spelled as a dictionary has it.</summary>
internal static class WordContext
{
    /// <summary>Whether the word is part of something larger, such as a contraction, an address or a user's handle.</summary>
    public static bool IsFragment(string text, int start, int end)
    {
        (char before, char after) = (At(text, start - 1), At(text, end));
        bool followsLetter = char.IsLetter(At(text, start - 2)),
            isElided =
                (before == '\'' && followsLetter)
                || (after == '\'' && (At(text, end + 1) is not ('s' or 'S' or ' ') || text[..end] is [.., 'i', 'n'])),
            isExpansion = before is '[' or '(' && followsLetter;
        return isElided || isExpansion || before is '@' or '#' || Words.IsInAddress(text, start);
    }

    /// <summary>The word after Mr or Dr is a name, however much it looks like a word.</summary>
    public static bool FollowsTitle(string text, int start) =>
        char.IsUpper(text[start]) && Previous(text, start) is "Mr" or "Mrs" or "Ms" or "Miss" or "Dr" or "Prof";

    /// <summary>Whether it has a capital and follows a well-known name, as a surname does.</summary>
    public static bool MayBeSurname(string text, int start) =>
        char.IsUpper(text[start])
        && At(text, start - 2) != '.'
        && Previous(text, start) is [>= 'A' and <= 'Z', >= 'a' and <= 'z', _, ..] name
        && EnglishWords.Lookup(name.AsSpan()) is { IsProperName: true, IsOrdinary: false, Level: <= 50 };

    private static string Previous(string text, int start) => text[..start].TrimEnd(' ', '.').Split(' ')[^1];

    private static char At(string text, int index) => (uint)index < (uint)text.Length ? text[index] : ' ';
}
