using DataCleaner.Tables;

namespace DataCleaner.Identity;

/// <summary>Says which record a result is about, wherever that record moves. Users store both texts.</summary>
/// <param name="Key">The values of the key fields, or a <see cref="RecordFingerprint"/>.</param>
/// <param name="KeyField">The names of the key fields, or <see cref="Fingerprint"/>.</param>
public readonly record struct RecordKey(string? Key, string? KeyField)
{
    public const string Fingerprint = "(fingerprint)";

    internal const string Separator = ", ";

    /// <summary>The values of a key as one text. Among several, one that holds the separator is quoted.</summary>
    internal static string JoinValues(string[] values) =>
        values is [var only]
            ? only
            : string.Join(Separator, values.Select(value => value.Contains(Separator) ? Quote(value) : value));

    internal static string JoinNames(FieldList fields, int[] key) =>
        string.Join(
            Separator,
            key.Select(fields.NameOf)
                .Select(name => name == Fingerprint || name.IndexOfAny([',', '"']) >= 0 ? Quote(name) : name)
        );

    /// <summary>The reverse of <see cref="JoinNames"/>. The space after a comma is optional.</summary>
    internal static string[] SplitNames(string text)
    {
        var names = new List<string>();
        var name = new StringBuilder();
        bool isQuoted = false;
        for (int at = 0; at <= text.Length; at++)
        {
            if (at == text.Length || (text[at] == ',' && !isQuoted))
            {
                names.Add(name.ToString().Trim());
                name.Clear();
            }
            else if (text[at] != '"')
            {
                name.Append(text[at]);
            }
            else if (isQuoted && at + 1 < text.Length && text[at + 1] == '"')
            {
                name.Append(text[at++]);
            }
            else
            {
                isQuoted = !isQuoted;
            }
        }
        return [.. names];
    }

    private static string Quote(string text) => "\"" + text.Replace("\"", "\"\"") + "\"";
}
