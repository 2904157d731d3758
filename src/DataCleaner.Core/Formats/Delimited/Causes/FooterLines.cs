using System.Text.RegularExpressions;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Causes;

/// <summary>Distinguishes a report's footer from records that are short, sparse or truncated.</summary>
internal static class FooterLines
{
    private static readonly Regex Closing = new(
        @"^(?:([*=#_~-])\1.*\p{L}|©|copyright\b|\W*(?:end|eof|trailer)\W*$"
            + @"|\W*end of (?:the )?(?:report|file|data|list|export|statement|records)"
            + @"|(?:sources?|notes?|disclaimer) ?:|page [0-9]+ of|closing balance"
            + @"|(?:report )?(?:generated|printed|exported|created|downloaded)(?: on| at| by|:| [0-9])"
            + @"|(?:total |number of )?(?:rows|records|row count|record count) ?[:=] ?[0-9]"
            + @"|\(?[0-9][0-9,]* (?:rows?|records?)\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <param name="last">The table's last records; those above them are ordinary.</param>
    public static List<LastRecord> Among(List<LastRecord> last, bool followsShortRecord, Table table, bool mayReadAgain)
    {
        int expected = table.Fields.Count,
            first = last.Count;
        for (int index = last.Count - 1; index >= 0; index--)
        {
            LastRecord record = last[index];
            string[] filled = [.. record.Values.Select(value => value.Trim()).Where(value => value.Length > 0)];
            bool isShort = record.Values.Length < expected,
                isLone = filled.Length < 2 && (expected > 1 || filled.Length == 0);
            if (filled.Length == 0)
                continue;
            bool followsShort = index > 0 ? last[index - 1].Values.Length < expected : followsShortRecord;
            bool isFooter =
                IsClosing(record, filled, expected)
                || (isShort && filled.Length == 1 && !followsShort && IsRemark(record, filled[0]))
                || (expected > 1 && TotalRow.Is(record, table, mayReadAgain));

            // Once a footer has started, any later line with a single value belongs to it.
            if (isFooter)
                first = index;
            else if (!isLone || record.Values[0].Length == 0)
                break;
        }
        return last.GetRange(first, last.Count - first);
    }

    private static bool IsClosing(LastRecord record, string[] filled, int expected)
    {
        if (expected == 1)
            return filled[0].StartsWith("***", StringComparison.Ordinal) && Closing.IsMatch(filled[0]);
        bool isShort = record.Values.Length < expected;
        bool isBareWord = filled[0].All(char.IsLetter);
        return (isShort || (filled.Length == 1 && record.Values[0].Length > 0 && !isBareWord))
            && (
                Closing.IsMatch(filled[0])
                || (isShort && filled[0] is ['-' or '=' or '*', _, _, ..] && filled[0].Trim(filled[0][0]) == "")
            );
    }

    /// <summary>
    /// Without an empty line above it, a sentence may be the rest of the value above, or a truncated record.
    /// </summary>
    private static bool IsRemark(LastRecord record, string value) =>
        record.FollowsGap && record.Values.Length == 1 && value.Contains(" ");
}
