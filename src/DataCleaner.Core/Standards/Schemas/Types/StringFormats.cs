using DataCleaner.Notation;
using static DataCleaner.Notation.WrittenNumber;
using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>
/// The formats of the type string. Letters beyond ASCII are allowed in addresses, as RFC 6531 and 3987 have it.
/// </summary>
internal static class StringFormats
{
    [MethodImpl(Hot)]
    public static bool IsEmail(ReadOnlySpan<byte> text)
    {
        int at = text.LastIndexOf((byte)'@');
        if (at is < 1 or > 64 || text.Length > 254)
            return false;
        ReadOnlySpan<byte> user = text[..at],
            host = text[(at + 1)..];
        return (user is [(byte)'"', _, .., (byte)'"'] || IsDotted(user, "!#$%&'*+-/=?^_`{|}~"u8))
            && IsDotted(host, "-"u8)
            && host.IndexOf((byte)'.') > 0
            && host is not ([(byte)'-', ..] or [.., (byte)'-'])
            && host.IndexOf("-."u8) < 0
            && host.IndexOf(".-"u8) < 0;
    }

    /// <summary>Whether an email address is of the ordinary kind that every validator accepts.</summary>
    [MethodImpl(Hot)]
    public static bool IsPlainEmail(ReadOnlySpan<byte> text)
    {
        foreach (byte symbol in text)
        {
            if (symbol is >= 0x80 or (byte)'"')
                return false;
        }
        return text is [.., var before, var last] && IsLetter(before) && IsLetter(last);
    }

    [MethodImpl(Hot)]
    public static bool IsUri(ReadOnlySpan<byte> text)
    {
        int colon = text.IndexOf((byte)':');
        if (colon < 1 || !IsLetter(text[0]) || text[colon..].SequenceEqual("://"u8) || colon == text.Length - 1)
            return false;
        for (int i = 0; i < text.Length; i++)
        {
            bool fits =
                IsLetter(text[i])
                || IsDigit(text[i])
                || (
                    i < colon ? "+-."u8.IndexOf(text[i]) >= 0
                    : text[i] == '%' ? i + 2 < text.Length && IsHex(text[i + 1]) && IsHex(text[i + 2])
                    : text[i] >= 0x80 || "-._~:/?#[]@!$&'()*+,;="u8.IndexOf(text[i]) >= 0
                );
            if (!fits)
                return false;
        }
        return true;
    }

    [MethodImpl(Hot)]
    public static bool IsUuid(ReadOnlySpan<byte> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (i is 8 or 13 or 18 or 23 ? text[i] != '-' : !IsHex(text[i]))
                return false;
        }
        return text.Length == 36;
    }

    [MethodImpl(Hot)]
    public static bool IsBase64(ReadOnlySpan<byte> text)
    {
        int symbols = 0,
            padding = 0;
        foreach (byte symbol in text)
        {
            if (symbol == '=')
                padding++;
            else if (padding == 0 && (IsLetter(symbol) || IsDigit(symbol) || (char)symbol is '+' or '/'))
                symbols++;
            else if ((char)symbol is not ('\r' or '\n'))
                return false;
        }
        return padding <= 2 && (symbols + padding) % 4 == 0;
    }

    /// <summary>Numbers up to 255 with spaces between, which is the text of a piped byte array.</summary>
    public static bool IsByteList(ReadOnlySpan<byte> text)
    {
        var cursor = new ByteCursor(text);
        while (cursor.DigitsAhead is >= 1 and <= 3 and int digits && cursor.TakeNumber(digits, 0, byte.MaxValue, out _))
        {
            if (!cursor.Take(' '))
                return cursor.IsAtEnd;
        }
        return false;
    }

    public static bool IsDotted(ReadOnlySpan<byte> text, ReadOnlySpan<byte> signs)
    {
        byte previous = Point;
        foreach (byte symbol in text)
        {
            if (
                symbol == Point
                    ? previous == Point
                    : !(IsLetter(symbol) || IsDigit(symbol) || symbol >= 0x80 || signs.IndexOf(symbol) >= 0)
            )
            {
                return false;
            }

            previous = symbol;
        }
        return previous != Point;
    }

    [MethodImpl(Inline)]
    private static bool IsLetter(byte symbol) => (uint)((symbol | 0x20) - 'a') < 26;

    [MethodImpl(Inline)]
    private static bool IsHex(byte symbol) => IsDigit(symbol) || (uint)((symbol | 0x20) - 'a') < 6;
}
