using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>
/// Writes a changed value with backslash escapes, spelling each as the old field did where that is safe.
/// </summary>
internal static class Escaper
{
    public static void Append(
        TextBuffer target,
        TextBuffer value,
        ReadOnlySpan<byte> old,
        bool isQuoted,
        Dialect dialect
    )
    {
        int start = target.Length;
        Append(target, value, SpellingsIn(old, dialect), isQuoted, dialect);
        if (ReadsBack(target.Span[start..], value.Span, dialect))
            return;

        // A backslash followed by the byte itself is read the same way everywhere, even after a drive letter.
        target.Truncate(start);
        var plain = new Dictionary<byte, byte[]>();
        foreach (byte control in "\t\n\r"u8)
            plain[control] = [Escapes.Backslash, control];
        Append(target, value, plain, isQuoted, dialect);
    }

    private static void Append(
        TextBuffer target,
        TextBuffer value,
        Dictionary<byte, byte[]> spellings,
        bool isQuoted,
        Dialect dialect
    )
    {
        ReadOnlySpan<byte> quote = isQuoted ? [dialect.Quote] : [];
        target.Append(value.Length == 0 && !isQuoted && dialect.SplitsAtBlanks ? Escapes.Null : quote);
        int opening = Quotes.SkipToQuote(value.Span, 0, dialect),
            done = 0;
        for (int at = 0; at < value.Length; at++)
        {
            byte next = value.Bytes[at];
            if (!spellings.TryGetValue(next, out byte[]? spelling))
                spelling = UsualSpelling(next, isQuoted, at == opening, dialect);
            if (spelling is null)
                continue;
            target.Append(value, done, at);
            target.Append(spelling);
            done = at + 1;
        }
        target.Append(value, done, value.Length);
        target.Append(quote);
    }

    /// <summary>Null for a byte that needs no escape.</summary>
    private static byte[]? UsualSpelling(byte next, bool isQuoted, bool opensValue, Dialect dialect)
    {
        if (next == Escapes.Backslash || (next == dialect.Quote && (isQuoted || opensValue)))
            return [Escapes.Backslash, next];
        return isQuoted ? null
            : next == '\n' ? @"\n"u8.ToArray()
            : next == '\r' ? @"\r"u8.ToArray()
            : next == '\t' && (dialect.IsTab || dialect.SplitsAtBlanks) ? @"\t"u8.ToArray()
            : next == dialect.DelimiterBytes[0] && dialect.Splits ? [Escapes.Backslash, next]
            : null;
    }

    private static Dictionary<byte, byte[]> SpellingsIn(ReadOnlySpan<byte> old, Dialect dialect)
    {
        var spellings = new Dictionary<byte, byte[]>();
        bool isPath = Escapes.IsPath(old[(Quotes.Find(old, dialect).Open + 1)..]);
        for (int at; (at = old.IndexOf(Escapes.Backslash)) >= 0 && at + 1 < old.Length; old = old[(at + 2)..])
        {
            byte escaped = old[at + 1];
            if (!(isPath && char.IsLetterOrDigit((char)escaped)) && Escapes.Meaning(escaped, dialect) is { } meant)
                spellings[meant] = meant == '\r' ? @"\r"u8.ToArray() : [Escapes.Backslash, escaped];
            else if (escaped != 'N')
                spellings[Escapes.Backslash] = [Escapes.Backslash];
        }
        return spellings;
    }

    private static bool ReadsBack(ReadOnlySpan<byte> field, ReadOnlySpan<byte> value, Dialect dialect)
    {
        int backslashes = 0;
        while (backslashes < field.Length && field[^(backslashes + 1)] == Escapes.Backslash)
            backslashes++;
        byte[] decoded = new byte[field.Length];
        return backslashes % 2 == 0 && decoded.AsSpan(0, Escapes.Decode(field, dialect, decoded)).SequenceEqual(value);
    }
}
