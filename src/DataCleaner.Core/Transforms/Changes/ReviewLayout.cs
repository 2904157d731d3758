using System.Text.RegularExpressions;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// What the writer and the reader of a review workbook agree on. Users store these workbooks, so none of it may
/// change. All of it is in cells, which follow their row when it is sorted and survive any program's saving.
/// </summary>
internal static class ReviewLayout
{
    public const string CasesSheet = "Cases",
        Decision = "Decision",
        AllRecords = "all";

    /// <summary>A column of the cases, with a formula that leads to each case's cell. It is never read back.</summary>
    public const string Link = "Link";

    /// <summary>A hidden column of the cases: the sheet of data, and the exact value and suggestion.</summary>
    public const string Original = "(original)";

    /// <summary>The column of a sheet of data that has the record numbers.</summary>
    public const string Record = "(record)";

    private static readonly Regex CheckName = new(@"^\(check of ([0-9]{1,9})\)$"),
        Escaped = new("%([0-9A-F]{2})"),
        ToEscape = new(@"[%|\x00-\x20]");

    /// <summary>
    /// The name of a hidden column of a sheet of data, which has the <see cref="Checksum"/> of each row.
    /// </summary>
    public static string CheckColumn(int rows) => $"(check of {rows})";

    /// <returns>The number of rows that were written, or null for the name of another column.</returns>
    public static int? RowsOfCheckColumn(string name) =>
        CheckName.Match(name) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    /// <returns>Null if a cell cannot hold it.</returns>
    public static string? OriginalOf(string sheet, string value, string suggested)
    {
        static string Escape(string text) => ToEscape.Replace(text, match => $"%{(int)match.Value[0]:X2}");
        string original = $"{Escape(sheet)}|{Escape(value)}|{Escape(suggested)}";
        return original.Length <= SheetLimits.Characters ? original : null;
    }

    public static (string Sheet, string Value, string Suggested)? ParseOriginal(string original)
    {
        static string Undo(string text) =>
            Escaped.Replace(text, match => ((char)Convert.ToByte(match.Groups[1].Value, 16)).ToString());
        return original.Split('|') is [var sheet, var value, var suggested]
            ? (Undo(sheet), Undo(value), Undo(suggested))
            : null;
    }

    /// <summary>Whether a cell still holds what was written. Spreadsheets save all line breaks alike.</summary>
    public static bool AreSame(string cell, string written) =>
        cell == written || WithPlainBreaks(cell) == WithPlainBreaks(written);

    /// <summary>Changes when a row is edited, but not when a spreadsheet saves it.</summary>
    public static string Checksum(IEnumerable<string> values)
    {
        ulong sum = 0,
            place = 0;
        foreach (string value in values)
        {
            place++;
            if (value.Length > 0)
                sum += Hash.Mix(Hash.Stable(Utf8Text.Encode(Normalized(value))) + place);
        }
        return $"c{(uint)sum:x8}";
    }

    /// <summary>A spreadsheet saves a number without its trailing zeros.</summary>
    private static string Normalized(string value) =>
        value.IndexOfAny(['.', 'E']) > 0
        && decimal.TryParse(
            value,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture,
            out decimal number
        )
            ? number.ToString("0.############################", CultureInfo.InvariantCulture)
            : WithPlainBreaks(value);

    private static string WithPlainBreaks(string text) =>
        text.IndexOf('\r') < 0 ? text : Regex.Replace(text, "\r\n|\n\r|\r", "\n");
}
