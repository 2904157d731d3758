using DataCleaner.Formats.Delimited.Scanning;

namespace DataCleaner.Tables;

/// <summary>The backslash escapes of MySQL and PostgreSQL.</summary>
internal static class Escapes
{
    public const byte Backslash = (byte)'\\';

    private static ReadOnlySpan<byte> Letters => "tnrbfv0Z"u8;

    private static ReadOnlySpan<byte> Controls => "\t\n\r\b\f\v\0\u001A"u8;

    public static ReadOnlySpan<byte> Null => @"\N"u8;

    /// <summary>The bytes that the backslash at <paramref name="at"/> and what it escapes take up.</summary>
    public static int LengthAt(ReadOnlySpan<byte> text, int at) =>
        text[(at + 1)..].StartsWith("\r\n"u8) ? 3 : Math.Min(2, text.Length - at);

    /// <summary>What a backslash before this byte stands for; null if it is no escape, and so stays.</summary>
    public static byte? Meaning(byte escaped, Dialect dialect) =>
        escaped is Backslash or (byte)'"' or (byte)'\'' or (byte)'\t' or (byte)'\n' or (byte)'\r'
        || escaped == dialect.DelimiterBytes[0]
            ? escaped
        : Letters.IndexOf(escaped) is >= 0 and int index ? Controls[index]
        : null;

    /// <summary>Whether the text starts like <c>C:\new</c>, whose writer cannot have escaped its backslashes.</summary>
    public static bool IsPath(ReadOnlySpan<byte> text) =>
        text is [var drive, (byte)':', Backslash, not Backslash, ..] && char.IsLetter((char)drive);

    /// <summary>The first quote after <paramref name="open"/> that is neither escaped nor doubled, or -1.</summary>
    public static int FindClosingQuote(ReadOnlySpan<byte> text, int open, int limit, Dialect dialect)
    {
        byte escape = dialect.HasEscapes ? Backslash : dialect.Quote;
        for (int at = open + 1; at < limit; at += 2)
        {
            int distance = text[at..limit].IndexOfAny(dialect.Quote, escape);
            if (distance < 0)
                break;
            at += distance;
            if (text[at] == dialect.Quote && (at + 1 == text.Length || text[at + 1] != dialect.Quote))
                return at;
        }
        return -1;
    }

    /// <summary>Where the quotes of a field stand, or -1 for both if it is not a quoted value.</summary>
    public static (int Open, int Close) FindQuotes(ReadOnlySpan<byte> field, Dialect dialect)
    {
        int open = PlainScanner.SkipToQuote(field, 0, dialect);
        int close = open < 0 ? -1 : FindClosingQuote(field, open, field.Length, dialect);
        return close >= 0 && PlainScanner.SkipPadding(field, close + 1, dialect) == field.Length
            ? (open, close)
            : (-1, -1);
    }

    /// <returns>The length of the value, which is at most that of the field.</returns>
    public static int Decode(ReadOnlySpan<byte> field, Dialect dialect, Span<byte> value)
    {
        if (dialect.HasEscapes && field.SequenceEqual(Null))
            return 0;
        (int open, int close) = FindQuotes(field, dialect);
        bool isPath = IsPath(field[(open + 1)..]);
        int length = 0;
        for (int at = 0; at < field.Length; at++)
        {
            if (at == open || at == close)
                continue;
            byte next = field[at];
            if (next == Backslash && dialect.HasEscapes && at + 1 < field.Length)
            {
                byte escaped = field[++at];
                byte? meant = isPath && char.IsLetterOrDigit((char)escaped) ? null : Meaning(escaped, dialect);
                if (meant is null)
                    value[length++] = Backslash;
                next = meant ?? escaped;
            }
            else if (next == dialect.Quote && open >= 0)
            {
                at++;
            }
            value[length++] = next;
        }
        return length;
    }
}
