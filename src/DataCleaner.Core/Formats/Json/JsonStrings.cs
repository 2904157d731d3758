using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>Undoes and makes the escapes of JSON strings.</summary>
internal static class JsonStrings
{
    public const int LongestEscape = 6;

    private const string Escaped = "\"\\/\b\f\n\r\t";

    private static ReadOnlySpan<byte> Letters => "\"\\/bfnrt"u8;

    /// <returns>The length of the escape that starts the text, or 0 if it is not a valid one.</returns>
    [MethodImpl(Hot)]
    public static int ReadEscape(ReadOnlySpan<byte> text, out char character)
    {
        character = default;
        if (text is [(byte)'\\', not (byte)'u' and var letter, ..] && Letters.IndexOf(letter) is >= 0 and int known)
        {
            character = Escaped[known];
            return 2;
        }
        if (text is not [(byte)'\\', (byte)'u', _, _, _, _, ..])
            return 0;
        foreach (byte digit in text[2..LongestEscape])
        {
            if (!Uri.IsHexDigit((char)digit))
                return 0;
            character = (char)((character * 16) + (digit & 0xF) + (digit > '9' ? 9 : 0));
        }
        return LongestEscape;
    }

    /// <summary>The text between the quotes of a string that has been scanned. Half a surrogate pair stays.</summary>
    public static string Decode(ReadOnlySpan<byte> written)
    {
        StringBuilder? text = null;
        while (written.IndexOf((byte)'\\') is >= 0 and int at)
        {
            int length = ReadEscape(written[at..], out char character);
            (text ??= new()).Append(Utf8Text.Decode(written[..at])).Append(character);
            written = written[(at + length)..];
        }
        return text?.Append(Utf8Text.Decode(written)).ToString() ?? Utf8Text.Decode(written);
    }

    /// <summary>
    /// As <see cref="Decode"/>, but to UTF-8, where half a surrogate pair is noted like an invalid byte.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Unescape(TextBuffer source, int start, int end, TextBuffer target)
    {
        Span<char> pair = stackalloc char[2];
        ReadOnlySpan<byte> text = source.Span[..end];
        while (text[start..].IndexOf((byte)'\\') is >= 0 and int run)
        {
            target.Append(source, start, start + run);
            start += run + ReadEscape(text[(start + run)..], out pair[0]);
            bool isPair =
                char.IsHighSurrogate(pair[0])
                && ReadEscape(text[start..], out pair[1]) > 0
                && char.IsLowSurrogate(pair[1]);
            if (!isPair && char.IsSurrogate(pair[0]))
                target.Substitutions.Add(new Substitution(target.Length, pair[0], 2, IsInvalid: true));
            target.Append(pair[..(isPair ? 2 : 1)]);
            start += isPair ? LongestEscape : 0;
        }
        target.Append(source, start, end);
    }

    /// <summary>Copies JSON that has been scanned, without the space between its tokens.</summary>
    [MethodImpl(Hot)]
    public static void Compact(TextBuffer source, int start, int end, TextBuffer target)
    {
        byte[] text = source.Bytes;
        bool isInString = false;
        for (int at = start; at < end; at++)
        {
            if (text[at] == '\\')
            {
                at++;
            }
            else if (text[at] == '"')
            {
                isInString = !isInString;
            }
            else if (text[at] <= ' ' && !isInString)
            {
                target.Append(source, start, at);
                start = at + 1;
            }
        }
        target.Append(source, start, end);
    }

    /// <summary>Writes a string, and escapes only what JSON requires.</summary>
    [MethodImpl(Hot)]
    public static void Quote(ReadOnlySpan<byte> value, ByteBuffer target)
    {
        target.Append((byte)'"');
        int done = 0;
        for (int at = 0; at < value.Length; at++)
        {
            byte special = value[at];
            if (special is >= (byte)' ' and not ((byte)'"' or (byte)'\\'))
                continue;
            target.Append(value[done..at]);
            target.Append((byte)'\\');
            done = at + 1;
            if (Escaped.IndexOf((char)special) is >= 0 and int known)
                target.Append(Letters[known]);
            else
                target.Append(("u" + ((int)special).ToString("x4", CultureInfo.InvariantCulture)).AsSpan());
        }
        target.Append(value[done..]);
        target.Append((byte)'"');
    }
}
