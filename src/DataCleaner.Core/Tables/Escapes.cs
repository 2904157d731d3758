using DataCleaner.Formats.Encodings.Guessing;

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

    /// <summary>
    /// The byte that a backslash before this byte means; null if the pair is not an escape, and so is kept.
    /// </summary>
    public static byte? Meaning(byte escaped, Dialect dialect) =>
        escaped is Backslash or (byte)'"' or (byte)'\'' or (byte)'\t' or (byte)'\n' or (byte)'\r'
        || escaped == dialect.DelimiterBytes[0]
            ? escaped
        : Letters.IndexOf(escaped) is >= 0 and int index ? Controls[index]
        : null;

    /// <summary>Whether the text starts like <c>C:\new</c>, whose writer cannot have escaped its backslashes.</summary>
    public static bool IsPath(ReadOnlySpan<byte> text) =>
        text is [var drive, (byte)':', Backslash, not Backslash, ..] && char.IsLetter((char)drive);

    /// <returns>The length of the value, which is at most that of the field.</returns>
    public static int Decode(ReadOnlySpan<byte> field, Dialect dialect, Span<byte> value)
    {
        if (dialect.HasEscapes && field.SequenceEqual(Null))
            return 0;
        (int open, int close) = Quotes.Find(field, dialect);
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
