using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises columns that are separated by spaces, and distinguishes them from a list of names or sentences.
/// </summary>
internal static class AlignedColumns
{
    private const int InspectedLines = 200;
    private const double Most = 0.8;

    public static Doubt? Find(Guess guess, int headerLine)
    {
        if (guess.Header.Text.IndexOf((byte)' ') < 0 || guess.Records.Count == 0)
            return null;
        string header = Utf8Text.Decode(guess.Header.Text).Trim();
        string[] lines = [.. guess.Records.Take(InspectedLines).Select(row => Utf8Text.Decode(row.Text).Trim())];
        int width = Words(header).Length;
        bool IsUsual(Func<string, bool> holds) => lines.Count(holds) >= Most * lines.Length;
        bool IsNumber(string word) => ValuePattern.Of(word) == ValuePattern.Number;

        bool isAligned =
            (
                guess.Dialect.Rule is not null
                && IsUsual(line => Words(line).Length > 1)
                && guess.Header.IsUnderlined
                && HasSpacedRule(guess)
            )
            || (header.Contains("  ") && IsUsual(line => line.Contains("  ") || Words(line).Length == width))
            || IsUsual(line =>
                Words(line) is var words && words.Length == width && (line.Contains("  ") || words.Count(IsNumber) >= 2)
            );
        return width > 1 && isAligned
            ? new Doubt(
                headerLine,
                "was read as one field, but its columns seem to be separated by spaces. "
                    + "To split them, give -Delimiter Whitespace."
                    + (
                        lines.All(line => Words(line).Length == width)
                            ? ""
                            : " Some lines have more or fewer words than the header, so export it with a delimiter if you can."
                    )
            )
            {
                ReplacesWarnings = !guess.SkipsTitles,
            }
            : null;
    }

    private static bool HasSpacedRule(Guess guess) =>
        Blanks.Trim((guess.Header with { Index = guess.Header.Index + 1 }).Text).IndexOf((byte)' ') >= 0;

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
