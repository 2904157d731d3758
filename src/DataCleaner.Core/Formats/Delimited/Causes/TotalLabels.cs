using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Causes;

/// <summary>The words that start a report's total row.</summary>
internal static class TotalLabels
{
    private static readonly string[] Words =
    [
        "grand total",
        "subtotal",
        "totals",
        "totaal",
        "totale",
        "totalt",
        "total",
        "summe",
        "summa",
        "somme",
        "suma",
        "sum",
        "gesamtsumme",
        "gesamtergebnis",
        "gesamt",
        "итого",
        "всего",
        "合計",
        "合计",
    ];

    public static bool MayStart(ReadOnlySpan<byte> value) =>
        value[Blanks.Leading(value)..] is [var first, var second, ..]
        && (
            first is 0xD0 or 0xE5
            || ((char)(first | 0x20), (char)(second | 0x20)) is ('t', 'o') or ('s', 'u' or 'o') or ('g', 'r' or 'e')
        );

    /// <summary>What follows the word, or null if the value starts with none of them.</summary>
    public static string? AfterWord(string value)
    {
        value = value.Trim();
        string? word = Array.Find(Words, word => value.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        return word is null || value[word.Length..] is [var next, ..] && char.IsLetter(next)
            ? null
            : value[word.Length..];
    }
}
