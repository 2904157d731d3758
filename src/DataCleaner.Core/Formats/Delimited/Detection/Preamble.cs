using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Detection;

/// <summary>
/// The lines that are skipped whatever the delimiter: <c>sep=</c>, <c>#TYPE</c>, comments, empty ones, and those above
/// -HeaderLine.
/// </summary>
internal sealed record Preamble(int Lines, int Length, string? DeclaredDelimiter)
{
    public static Preamble Find(
        TextSource source,
        ReadOptions options,
        byte[]? comment,
        bool loneCrEndsLines,
        string tableName
    )
    {
        int? fixedLines = options.HeaderLine - 1;
        int lines = 0,
            offset = 0;
        string? declared = null;
        while (lines != fixedLines && source.ReadLine(offset, loneCrEndsLines, tableName, lines + 1) is var (end, next))
        {
            ReadOnlySpan<byte> line = source.Unused.Span[offset..end];
            string? separator = lines == 0 ? DeclaredIn(line) : null;
            bool isSkipped =
                lines < (fixedLines ?? options.SkippedLines)
                || separator is not null
                || (lines <= 1 && IsTypeLine(line))
                || (comment is not null && line.StartsWith(comment))
                || (line.IsEmpty && options.HasHeader);
            if (!isSkipped)
                break;
            declared ??= separator;
            offset = next;
            if (++lines > Limits.LinesAboveHeader)
            {
                throw new TableException(
                    ErrorId.HeaderNotFound,
                    $"{tableName} has no header in its first 1,000,000 lines. Remove the lines above it."
                );
            }
        }
        if (fixedLines > 0 && source.ReadLine(offset, loneCrEndsLines, tableName, lines + 1) is null)
        {
            throw new TableException(
                ErrorId.HeaderNotFound,
                $"{tableName} has only {Visible.Count(lines, "line")}. Give a smaller -HeaderLine."
            );
        }

        return new Preamble(lines, offset, declared);
    }

    private static string? DeclaredIn(ReadOnlySpan<byte> line)
    {
        if (
            line.Length is < 5 or > 1000
            || !(line.StartsWith("sep="u8) || line.StartsWith("SEP="u8) || line.StartsWith("Sep="u8))
        )
        {
            return null;
        }

        string rest = Utf8Text.Decode(line[4..]);
        if (rest == @"\t")
            return "\t";

        // A spreadsheet that saves the file again pads the line with the delimiter.
        string delimiter = rest[..1];
        bool isDeclaration = rest.Trim(rest[0], ' ', '\r').Length == 0 && !char.IsLetterOrDigit(rest[0]);
        return isDeclaration && Delimiters.IsUsable(delimiter) ? delimiter : null;
    }

    private static bool IsTypeLine(ReadOnlySpan<byte> line)
    {
        if (!line.StartsWith("#TYPE "u8))
            return false;
        string name = Utf8Text.Decode(line[6..]).TrimEnd(',', ';', '\t', '|');
        return name.IndexOfAny([',', ';', '\t', '|']) < 0 || name.Contains("[[");
    }
}
