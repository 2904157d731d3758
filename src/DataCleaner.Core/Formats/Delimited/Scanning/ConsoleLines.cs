using System.Buffers.Text;
using System.Text.RegularExpressions;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>The lines that database consoles print around their records.</summary>
internal static class ConsoleLines
{
    private const int LongestReport = 80,
        ShortestRule = 3;

    private static readonly Regex RowCount = new(
        @"^\((?:[0-9]+ ?(?:rows?|row\(s\)|Zeilen?|Zeile\(n\)|lignes?|ligne\(s\)|filas?|riga|righe|linhas?|registros?"
            + @"|rij|rijen|rad|rader|wiersz\w*|строк\w*|行\w*)(?: [\w()]+){0,2})\) *$",
        RegexOptions.CultureInvariant
    );

    private static readonly Regex Closing = new(
        @"^(?:Time: [0-9.,]+ ms|Completion time: [0-9]|Elapsed: [0-9]|[0-9]+ rows? (?:in set|selected))",
        RegexOptions.CultureInvariant
    );

    /// <summary><c>(2 rows)</c>, <c>(3 rows affected)</c> and their translations.</summary>
    public static bool IsRowCount(ReadOnlySpan<byte> line) =>
        line.Length <= LongestReport && line is [(byte)'(', ..] && RowCount.IsMatch(Utf8Text.Decode(line));

    /// <summary>The number in a row count.</summary>
    public static long RowsIn(ReadOnlySpan<byte> rowCount) =>
        Utf8Parser.TryParse(rowCount[1..], out long rows, out _) ? rows : 0;

    /// <summary>A count or a time, which means nothing unless a rule has shown that a console wrote the file.</summary>
    public static bool IsReport(ReadOnlySpan<byte> line) =>
        IsRowCount(line)
        || (line.Length <= LongestReport && line.IndexOf((byte)' ') > 0 && Closing.IsMatch(Utf8Text.Decode(line)));

    /// <summary>A rule with corners, such as <c>+--+--+</c>, which no value looks like.</summary>
    public static bool IsBorder(ReadOnlySpan<byte> line) =>
        line is [(byte)'+', .., (byte)'+'] or [0xE2, 0x94 or 0x95, ..] && IsRule(line);

    /// <summary>Whether the line has only strokes, at least three in a row, and what joins them.</summary>
    public static bool IsRule(ReadOnlySpan<byte> line)
    {
        int run = 0,
            longest = 0;
        for (int at = 0; at < line.Length;)
        {
            int character = Utf8Text.Next(line, ref at);
            bool isStroke = character is '-' or '=' or '─' or '━' or '═';
            if (!isStroke && character is not ('+' or ' ' or (>= '┌' and <= '╬' and not '║')))
                return false;
            run = isStroke ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }
        return longest >= ShortestRule;
    }
}
