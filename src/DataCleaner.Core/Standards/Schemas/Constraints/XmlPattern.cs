using System.Text.RegularExpressions;

namespace DataCleaner.Standards.Schemas.Constraints;

/// <summary>
/// Translates the regular expressions of XML Schema for .NET. As in Table Schema's own example, ^ and $ are anchors. As
/// in every other tool, \w matches the underscore.
/// </summary>
internal static class XmlPattern
{
    private const string Pair = @"[\uD800-\uDBFF][\uDC00-\uDFFF]",
        NameStart = @"\p{L}_:",
        NamePart = @"\p{L}\p{M}\p{Nd}_:.\u00B7\-";

    public static Regex Whole(string pattern, TimeSpan timeout) =>
        new($@"\A(?:{ToDotNet(pattern)})\z", RegexOptions.CultureInvariant, timeout);

    public static string ToDotNet(string pattern)
    {
        var result = new StringBuilder();
        for (int at = 0, end; at < pattern.Length; at = end)
        {
            end = EndOfAtom(pattern, at);
            result.Append(Translate(pattern[at..end]));
        }
        return result.ToString();
    }

    /// <summary>Where the character, escape or class that starts here ends.</summary>
    public static int EndOfAtom(string pattern, int at)
    {
        if (pattern[at] != '[')
            return Math.Min(pattern.Length, at + (pattern[at] == '\\' || char.IsHighSurrogate(pattern[at]) ? 2 : 1));
        int first = at + (at + 1 < pattern.Length && pattern[at + 1] == '^' ? 2 : 1),
            depth = 1;
        for (at = first; at < pattern.Length && depth > 0; at += pattern[at] == '\\' ? 2 : 1)
        {
            depth +=
                at == first ? 0
                : pattern[at] == ']' ? -1
                : pattern[at] == '[' && pattern[at - 1] == '-' && pattern[at - 2] != '\\' ? 1
                : 0;
        }

        return Math.Min(at, pattern.Length);
    }

    // A character beyond U+FFFF is one character in XML Schema, but two in .NET.
    private static string Translate(string atom) =>
        atom switch
        {
            "." => $@"(?>{Pair}|[^\r\n])",
            @"\i" or @"\c" => Translate($"[{atom}]"),
            @"\I" or @"\C" => Translate($"[^{atom.ToLowerInvariant()}]"),
            @"\S" or @"\D" => $"(?>{Pair}|{atom})",
            ['[', '^', .., ']'] when !atom.Any(char.IsSurrogate) => $"(?>{Pair}|{WithNames(atom)})",
            ['[', ..] => WithNames(atom),
            [var first, _] when char.IsHighSurrogate(first) => $"(?:{atom})",
            _ => atom,
        };

    private static string WithNames(string set) =>
        Regex.Replace(
            set,
            @"\\.",
            escape =>
                escape.Value switch
                {
                    @"\i" => NameStart,
                    @"\c" => NamePart,
                    var other => other,
                }
        );
}
