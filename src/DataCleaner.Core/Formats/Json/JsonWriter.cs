using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>Writes what <see cref="JsonParser"/> reads.</summary>
internal static class JsonWriter
{
    private const int LongestLine = 100;

    public static string Compact(object? value) => Write(value, null);

    /// <summary>For a person to edit: what is short stays on one line.</summary>
    public static string Indented(object? value) => Write(value, "");

    private static string Write(object? value, string? indent)
    {
        string? inner = indent is null ? null : indent + "  ";
        return value switch
        {
            Dictionary<string, object?> members => Enclose(
                "{}",
                [.. members.Select(member => $"{Quote(member.Key)}: {Write(member.Value, inner)}")],
                indent
            ),
            List<object?> items => Enclose("[]", [.. items.Select(item => Write(item, inner))], indent),
            string text => Quote(text),
            JsonNumber number => number.Text,
            bool truth => truth ? "true" : "false",
            _ => "null",
        };
    }

    private static string Enclose(string brackets, string[] parts, string? indent)
    {
        string line = string.Join(", ", parts),
            space = brackets == "{}" && parts.Length > 0 ? " " : "";
        return indent is null || (indent.Length > 0 && line.Length <= LongestLine)
            ? $"{brackets[0]}{space}{line}{space}{brackets[1]}"
            : $"{brackets[0]}\n{indent}  {string.Join($",\n{indent}  ", parts)}\n{indent}{brackets[1]}";
    }

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char character in text)
        {
            if (character is '"' or '\\')
            {
                quoted.Append('\\').Append(character);
            }
            else if (
                character != ' '
                && (char.IsSurrogate(character) || character < ' ' || Characters.IsInvisible(character))
            )
            {
                quoted.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                quoted.Append(character);
            }
        }
        return quoted.Append('"').ToString();
    }
}
