using DataCleaner.Text;

namespace DataCleaner.Checks.Findings;

/// <summary>Writes users' text so that a command line takes it as that text and nothing else.</summary>
public static class CommandText
{
    // The shell takes typographic quotes for plain ones.
    private const string SingleQuotes = "'‘’‚‛",
        SpecialInDoubleQuotes = "\"“”„$`";

    /// <summary>Bare if it is a plain word, else quoted. A number is quoted, so that it stays a name.</summary>
    public static string Argument(string text) =>
        text is [var first, ..]
        && first < 0x80
        && char.IsLetter(first)
        && text.All(character => character < 0x80 && (char.IsLetterOrDigit(character) || character is '_' or '-'))
            ? text
            : Quote(text);

    public static string List(IEnumerable<string> texts) => string.Join(", ", texts.Select(Argument));

    public static string Quote(string text)
    {
        if (Visible.Text(text) == text)
        {
            return "'"
                + string.Concat(
                    text.Select(character => new string(character, SingleQuotes.IndexOf(character) >= 0 ? 2 : 1))
                )
                + "'";
        }

        // Invisible characters are spelled out: they would not survive a terminal or a clipboard.
        return "\""
            + string.Concat(
                text.Select(character =>
                    char.IsSurrogate(character) || (character != ' ' && Characters.IsInvisible(character))
                        ? $"$([char]0x{(int)character:X})"
                    : SpecialInDoubleQuotes.IndexOf(character) >= 0 ? "`" + character
                    : character.ToString()
                )
            )
            + "\"";
    }
}
