using DataCleaner.Formats.Delimited.Detection.Conventions;
using DataCleaner.Formats.Delimited.FreeText;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Causes;

/// <summary>
/// Describes the cause of an unusual record and the option that fixes it. Warnings and findings share these texts.
/// </summary>
internal static class Advice
{
    /// <summary>The text goes after the table's name.</summary>
    public static string ForFooter(Table table, IReadOnlyList<LastRecord> footer)
    {
        int count = footer.Count + ((table as FileTable)?.Options.SkipLast ?? 0);
        return $"ends with what looks like a footer or a total, from line {footer[0].Line}, which is read as "
            + $"{(footer.Count == 1 ? "a record" : "records")}. "
            + (
                table.FooterAdvice
                ?? $"To leave it out, give -SkipLast {count}."
                    + (table.IsOneOfSeveral ? " That applies to every file of the command, so read this file by itself if the others have no footer." : "")
            );
    }

    /// <summary>
    /// The end of a sentence. Free text gets no advice, because Find-BrokenRecord cannot split it in the same way and
    /// would list other records.
    /// </summary>
    public static string ToListBroken(Table table) => table is FreeTextTable ? "." : "; Find-BrokenRecord lists them.";

    /// <summary>The text goes after the table's name.</summary>
    public static string ForChangedHeader(long line) =>
        $"has a different header on line {line}, so the values after it are read with the wrong field names. "
        + $"To read that part, give -HeaderLine {line}.";

    public static string ForLikelierHeader(int line) => $"If the header is on line {line}, give -HeaderLine {line}.";

    /// <summary>Null if the record's text suggests no option.</summary>
    public static string? ForBrokenRecord(string text, Table table)
    {
        if (table is not FileTable { Dialect: var dialect })
            return null;
        if (text is ['#', ..] && dialect.Comment is null)
            return "If lines that start with # are comments, give -Comment '#'.";
        if (dialect.Quote != '\'' && text.Contains($"'{dialect.Delimiter}'"))
            return "If its values are in single quotes, give -Quoting Single.";
        return
            dialect is { HasEscapes: false, SplitsAtBlanks: false }
            && BackslashEscapes.MayExplain(Utf8Text.Encode(text), dialect)
            ? "If its backslashes are escapes, as MySQL and PostgreSQL write them, give -Quoting Backslash."
            : null;
    }
}
