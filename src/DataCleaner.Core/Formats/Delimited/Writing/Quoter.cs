using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>When a value needs quotes in a dialect, and how it gets them.</summary>
internal static class Quoter
{
    /// <summary>Whether the value, written without quotes, would end its field or its record early.</summary>
    public static bool BreaksStructure(ReadOnlySpan<byte> value, Dialect dialect, bool isLast)
    {
        if (value.IndexOf((byte)'\n') >= 0 || (dialect.LoneCrEndsLines && value.IndexOf((byte)'\r') >= 0))
            return true;
        if (dialect.SplitsAtBlanks)
            return value.IsEmpty || value.IndexOfAny(" \t\r"u8) >= 0;
        if (dialect.RecordEnd is { } recordEnd && value.IndexOf(recordEnd) >= 0)
            return true;
        ReadOnlySpan<byte> delimiter = dialect.DelimiterBytes;
        if (dialect.Splits && value.IndexOf(delimiter) >= 0)
            return true;

        // "a:" before the delimiter "::" would move the delimiter.
        for (int overlap = 1; overlap < delimiter.Length && !isLast; overlap++)
        {
            if (value.EndsWith(delimiter[..overlap]) && delimiter.StartsWith(delimiter[overlap..]))
                return true;
        }
        return false;
    }

    public static bool OpensWithQuote(ReadOnlySpan<byte> value, Dialect dialect) =>
        Quotes.SkipToQuote(value, 0, dialect) >= 0;

    /// <summary>Whether the reader could take a record's line for a comment, a rule, a row count or filler.</summary>
    public static bool PassesForOtherLine(ReadOnlySpan<byte> line, Dialect dialect)
    {
        if (dialect.Comment is { } comment && line.StartsWith(comment))
            return true;
        if (dialect.Rule is { } rule)
            return line.IsEmpty || line.SequenceEqual(rule) || ConsoleLines.IsReport(line) || ConsoleLines.IsRule(line);
        return line is [var first, ..]
            && PlainScanner.MayStartOtherLine(first)
            && (
                first == '(' ? dialect.FieldCount != 1 && ConsoleLines.IsRowCount(line) : PlainScanner.IsAllFiller(line)
            );
    }

    /// <summary>Whether the reader would take the bare value for a quoted one, and drop its quotes.</summary>
    public static bool LooksQuoted(ReadOnlySpan<byte> value, Dialect dialect) => AfterClosingQuote(value, dialect) == 0;

    /// <summary>Whether the bare value opens a quote that a later field could close.</summary>
    public static bool StaysOpen(ReadOnlySpan<byte> value, Dialect dialect) => AfterClosingQuote(value, dialect) < 0;

    public static void AppendQuoted(TextBuffer target, TextBuffer source, int start, int end, byte quote)
    {
        target.Append(quote);
        for (int found; (found = source.Span[start..end].IndexOf(quote)) >= 0; start += found + 1)
        {
            target.Append(source, start, start + found + 1);
            target.Append(quote);
        }
        target.Append(source, start, end);
        target.Append(quote);
    }

    [MethodImpl(Hot)]
    public static void AppendQuoted(ByteBuffer target, ReadOnlySpan<byte> value)
    {
        target.Append((byte)'"');
        for (int found; (found = value.IndexOf((byte)'"')) >= 0; value = value[(found + 1)..])
        {
            target.Append(value[..(found + 1)]);
            target.Append((byte)'"');
        }
        target.Append(value);
        target.Append((byte)'"');
    }

    public static int LeadingSpaces(ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (count < text.Length && text[count] == ' ')
            count++;
        return count;
    }

    public static int TrailingSpaces(ReadOnlySpan<byte> text)
    {
        int count = 0;
        while (count < text.Length && text[^(count + 1)] == ' ')
            count++;
        return count;
    }

    /// <summary>
    /// How many bytes follow the closing quote: negative if there is none, null if the value opens no quote.
    /// </summary>
    private static int? AfterClosingQuote(ReadOnlySpan<byte> value, Dialect dialect)
    {
        if (!OpensWithQuote(value, dialect))
            return null;
        value = value[Quotes.SkipToQuote(value, 0, dialect)..];
        value = value[..^(dialect.AllowsSpaceAroundQuotes ? TrailingSpaces(value) : 0)];
        int at = 1;
        while (
            at < value.Length
            && (value[at] != dialect.Quote || (at + 1 < value.Length && value[at + 1] == dialect.Quote))
        )
        {
            at += value[at] == dialect.Quote ? 2 : 1;
        }

        return value.Length - 1 - at;
    }
}
