namespace DataCleaner.Tables;

/// <summary>The names of delimiters, and the ones that file extensions suggest.</summary>
public static class Delimiters
{
    /// <summary>The name of the delimiter that matches any run of spaces and tabs.</summary>
    public const string Whitespace = nameof(Whitespace);

    public static IReadOnlyList<string> Detectable { get; } = [",", "\t", ";", "|"];

    public static string ParseForReading(string nameOrText) =>
        nameOrText.Equals(Whitespace, StringComparison.OrdinalIgnoreCase) ? Whitespace : Parse(nameOrText);

    /// <summary>A delimiter that can be written.</summary>
    public static string Parse(string nameOrText)
    {
        string delimiter = nameOrText.ToUpperInvariant() switch
        {
            "TAB" or @"\T" or "`T" => "\t",
            "COMMA" => ",",
            "SEMICOLON" => ";",
            "PIPE" => "|",
            "SPACE" => " ",
            "WHITESPACE" => throw CannotWriteWhitespace(),
            _ => nameOrText,
        };
        return IsUsable(delimiter)
            ? delimiter
            : throw new TableException(
                ErrorId.InvalidOption,
                "A delimiter needs at least one character, and none may be a quote or a line break."
            );
    }

    public static string NameOf(string delimiter) =>
        delimiter switch
        {
            "\t" => "Tab",
            "," => "Comma",
            ";" => "Semicolon",
            "|" => "Pipe",
            " " => "Space",
            _ => delimiter,
        };

    public static string ForFileName(string name)
    {
        string unpacked = name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name;
        return ExtensionOf(unpacked) is ".TSV" or ".TAB" or ".TXT" ? "\t" : ",";
    }

    internal static TableException CannotWriteWhitespace() =>
        new(
            ErrorId.InvalidOption,
            "A new table cannot use Whitespace as its delimiter, because empty values would be lost. Give Tab or Space."
        );

    internal static bool IsUsable(string delimiter) =>
        delimiter.Length > 0 && delimiter.IndexOfAny(['"', '\r', '\n']) < 0;

    // Path.GetExtension rejects some characters on .NET Framework that a zip member's name may have.
    internal static string ExtensionOf(string name) => name[Math.Max(0, name.LastIndexOf('.'))..].ToUpperInvariant();
}
