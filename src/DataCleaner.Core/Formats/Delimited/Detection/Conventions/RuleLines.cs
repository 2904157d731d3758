using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>
/// Recognises the separator line (rule) that sqlcmd, psql, sqlite3 and Markdown put under a header, and distinguishes
/// it from a record of dashes.
/// </summary>
internal static class RuleLines
{
    private const string BoxBar = "│";
    private const int MostTried = 3,
        LongestPlaceholder = 3,
        WideColumn = 8;

    public static bool MayBe(ReadOnlySpan<byte> line)
    {
        int at = 0;
        while (at < line.Length && "-=+|:,;~^ \t"u8.IndexOf(line[at]) >= 0)
            at++;
        return at == line.Length
            ? line.IndexOfAny((byte)'-', (byte)'=') >= 0
            : line[at] == 0xE2 && ConsoleLines.IsRule(line);
    }

    public static Guess? Recognise(Guess guess)
    {
        Sample sample = guess.Sample;
        int tried = 0;
        for (
            SampleLine? at = sample.LineAfter(null);
            at is { Lines: < Shapes.TopLines } line;
            at = sample.LineAfter(line)
        )
        {
            if (line.Lines <= guess.From.Lines || !MayBe(sample[line]) || ++tried > MostTried)
                continue;
            byte[] rule = sample[line].ToArray();
            Guess ruled = sample.Read(
                guess.Dialect with
                {
                    Rule = rule,
                    Splits = true,
                },
                guess.From,
                [.. Delimiters.Detectable.Union([guess.Dialect.Delimiter, BoxBar])]
            );
            if (!ruled.IsEmpty && ruled.LinesAboveHeader + 1 == line.Lines && IsRule(rule, ruled))
                return Settled(ruled with { SkipsTitles = ruled.SkipsTitles || guess.From.Lines > 0 }, rule);
        }
        return null;
    }

    private static Guess Settled(Guess ruled, byte[] rule)
    {
        bool hasBars = ruled.Dialect.Splits && ruled.Dialect.Delimiter is "|" or BoxBar;
        bool isFramed =
            hasBars && ruled.Header.Width > 2 && ruled.Header.Value(0) == "" && ruled.Header.EndsWithDelimiter;

        // The rule may occur again, in sqlcmd's output and in outputs that were joined.
        string[] cells = CellsOf(rule, ruled.Dialect);
        bool isUnmistakable = !hasBars && IsVaried(cells) && cells.Max(cell => cell.Length) > LongestPlaceholder;
        Guess settled = ruled.ReadAs(ruled.Dialect with { IsFramed = isFramed });
        return settled with { Dialect = settled.Dialect with { Rule = isUnmistakable ? rule : [] } };
    }

    private static bool IsRule(byte[] line, Guess ruled)
    {
        string[] names = ruled.Header.Values(),
            cells = CellsOf(line, ruled.Dialect);
        if (ConsoleLines.IsBorder(line) || (cells.Length == 1 && names.Length > 1))
            return ConsoleLines.IsRule(line);
        if (ruled.Dialect is { Splits: true, Delimiter: "|" } && IsMarkdown(cells))
            return true;
        if (cells is [_, _, .., ""])
            (cells, names) = (cells.Take(cells.Length - 1).ToArray(), names.Take(cells.Length - 1).ToArray());
        if (!cells.All(cell => cell.Length > 0 && cell.Trim(cells[0][0]) == "" && cell[0] is '-' or '='))
            return false;
        if (ruled.Trial.HasRowCount)
            return true;

        int longest = cells.Max(cell => cell.Length);
        if (!ruled.Dialect.Splits && cells.Length > 1)
            return longest > 1 && line.Length >= names[0].TrimEnd().Length;
        bool IsEach(Func<int, string, bool> holds) =>
            cells.Length == names.Length
            && cells.Select((cell, field) => holds(cell.Length, names[field])).All(yes => yes);
        bool fits = IsEach((length, name) => length == name.Length || length == name.Trim().Length),
            covers = IsEach((length, name) => length >= name.Trim().Length);
        if (fits && IsVaried(cells) && longest >= LongestPlaceholder)
            return true;
        if (ruled.Records.Exists(record => record.Values().Any(value => cells.Contains(value.Trim()))))
            return false;
        if (IsVaried(cells))
            return fits || (longest > LongestPlaceholder && (covers || cells.Length != names.Length));

        // Runs of dashes of equal length could also be a record of missing values.
        bool isPadded = names.Any(name => name != name.Trim());
        return longest >= LongestPlaceholder
            && (
                (ruled.Dialect is { Splits: true, Delimiter: "|" } && cells.Length > 1)
                || (covers && longest >= WideColumn)
                || (fits && (longest > LongestPlaceholder || isPadded || !ruled.Sample.IsWholeFile))
            );
    }

    /// <summary>Outer pipes or a colon identify a Markdown rule, even if its runs of dashes are short.</summary>
    private static bool IsMarkdown(string[] cells)
    {
        bool isFramed = cells is ["", _, .., ""];
        IEnumerable<string> inner = isFramed ? cells.Skip(1).Take(cells.Length - 2) : cells;
        return inner.All(cell => cell.Contains("-") && cell.Trim('-', ':', '+') == "")
            && (isFramed || inner.Any(cell => cell.Contains(":")));
    }

    private static bool IsVaried(string[] cells) => cells.Any(cell => cell != cells[0]);

    private static string[] CellsOf(byte[] line, Dialect dialect) =>
        dialect.Splits && !dialect.SplitsAtBlanks
            ? [.. Utf8Text.Decode(line).Split([dialect.Delimiter], StringSplitOptions.None).Select(cell => cell.Trim())]
            : Utf8Text.Decode(line).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
