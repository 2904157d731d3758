using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited;

/// <summary>
/// Warns if a reading option does not fit the file, for example because the user took it for an output option.
/// </summary>
public static class OptionWarnings
{
    /// <summary>Call before the table is read.</summary>
    /// <param name="writes">Whether a file will be written from it.</param>
    public static IEnumerable<string> For(Table table, ReadOptions given, bool writes)
    {
        if (table is not FileTable file)
            yield break;
        if (given.Delimiter is not (null or Delimiters.Whitespace) && IsAbsent(file))
        {
            yield return $"{table.Name} has no '{Visible.Text(given.Delimiter)}' between its fields, so each record was read as one value. "
                + "-Delimiter says how a file is read; leave it out to have the delimiter detected. "
                + "To write another delimiter, give -ToDelimiter.";
        }
        if (writes && given.Encoding?.GetPreamble().Length > 0 && file is { Transcoder.IsUtf8: true, Encoding.Bom: [] })
        {
            yield return $"-Encoding says how {table.Name} is read, and adds no byte order mark to what is written. "
                + "To add one, use Convert-Table -ToEncoding utf8BOM.";
        }
    }

    /// <summary>A few values may hold the delimiter by chance, while the header is divided by another.</summary>
    internal static string ForNeedlessEntry(Table table, string entry) =>
        $"{table.Name} is not a workbook or a zip, so -Sheet or -Entry '{entry}' had no effect.";

    private static bool IsAbsent(FileTable file) =>
        file.Fields.Count > 0
        && (
            file.Start.IndexOf(file.Dialect.DelimiterBytes) < 0
            || (
                file.HeaderCells is [var only]
                && Delimiters.Detectable.Except([file.Dialect.Delimiter]).Any(only.Contains)
            )
        );
}
