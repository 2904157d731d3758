using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

/// <summary>A call that the user can paste. The input and its reading options are put in when it is written out.</summary>
internal sealed record CommandLine(string Name, string Arguments = "", string? Filter = null)
{
    public string For(string? path, ReadOptions options)
    {
        string call = path is null
            ? $"$records | {Name}"
            : $"{Name} -LiteralPath {CommandText.Quote(path)}{OptionsOf(options)}";
        return (call + " " + Arguments).TrimEnd() + (Filter is null ? "" : " | Where-Object " + Filter);
    }

    private static string OptionsOf(ReadOptions options) =>
        string.Concat(
            options.Delimiter is null
                ? ""
                : " -Delimiter " + CommandText.Argument(Delimiters.NameOf(options.Delimiter)),
            options.Encoding is null ? "" : " -Encoding " + CommandText.Argument(options.Encoding.WebName),
            options.Quoting is null ? "" : " -Quoting " + options.Quoting,
            options.Header is null ? "" : " -Header " + CommandText.List(options.Header),
            options.NoHeader ? " -NoHeader" : "",
            options.HeaderLine is null ? "" : " -HeaderLine " + options.HeaderLine,
            options.Entry is null ? "" : " -Entry " + CommandText.Quote(options.Entry)
        );
}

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
