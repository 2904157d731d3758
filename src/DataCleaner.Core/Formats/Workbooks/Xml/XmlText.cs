using System.Buffers.Text;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Xml;

/// <summary>Decodes the text in XML.</summary>
internal static class XmlText
{
    public static string Decode(ReadOnlySpan<byte> raw)
    {
        using var text = new ByteBuffer();
        Append(raw, text, hasReferences: true);
        CharacterEscapes.Undo(text, 0);
        return Utf8Text.Decode(text.Span);
    }

    [MethodImpl(Hot)]
    public static void Append(ReadOnlySpan<byte> raw, ByteBuffer target, bool hasReferences)
    {
        if (target.Length + raw.Length > Limits.RecordBytes)
            throw new OversizeException("has a value of over 64 MiB");
        if (!Utf8Text.IsValid(raw))
            throw new InvalidDataException("Its XML is not valid UTF-8.");
        while (raw.IndexOfAny((byte)'\r', hasReferences ? (byte)'&' : (byte)'\r') is >= 0 and int at)
        {
            target.Append(raw[..at]);
            raw = raw[at..];
            if (raw[0] == '&')
            {
                int end = raw.IndexOf((byte)';');
                AppendReference(end > 0 ? raw[1..end] : default, target);
                raw = raw[(end + 1)..];
            }
            else
            {
                // In XML every line ending is LF. A CR that is meant is escaped.
                target.Append((byte)'\n');
                raw = raw[(raw.StartsWith("\r\n"u8) ? 2 : 1)..];
            }
        }
        target.Append(raw);
    }

    /// <summary>The whole number that the text is, or -1.</summary>
    [MethodImpl(Inline)]
    public static int Number(ReadOnlySpan<byte> digits)
    {
        int number = digits.Length is > 0 and < 10 ? 0 : -1;
        for (int at = 0; at < digits.Length && number >= 0; at++)
            number = Utf8Bytes.IsDigit(digits[at]) ? (number * 10) + digits[at] - '0' : -1;
        return number;
    }

    /// <summary>The number that the hexadecimal digits make, or -1.</summary>
    public static int HexNumber(ReadOnlySpan<byte> digits) =>
        Utf8Parser.TryParse(digits, out int number, out int used, 'X') && used == digits.Length ? number : -1;

    [MethodImpl(Inline)]
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        while (text is [<= (byte)' ', ..])
            text = text[1..];
        while (text is [.., <= (byte)' '])
            text = text[..^1];
        return text;
    }

    public static bool IsTrue(ReadOnlySpan<byte> text) => text is [(byte)'1' or (byte)'t' or (byte)'T', ..];

    private static void AppendReference(ReadOnlySpan<byte> name, ByteBuffer target)
    {
        int codePoint =
            name.StartsWith("#x"u8) ? HexNumber(name[2..])
            : name.StartsWith("#"u8) ? Number(name[1..])
            : name.SequenceEqual("amp"u8) ? '&'
            : name.SequenceEqual("lt"u8) ? '<'
            : name.SequenceEqual("gt"u8) ? '>'
            : name.SequenceEqual("quot"u8) ? '"'
            : name.SequenceEqual("apos"u8) ? '\''
            : -1;
        if (codePoint is < 0 or > 0x10FFFF)
            throw new InvalidDataException("Its XML has an & that is not escaped.");

        // Some writers refer to each half of a surrogate pair. As escapes, the halves are joined later.
        if (codePoint is >= 0xD800 and <= 0xDFFF)
            target.Append(("_x" + codePoint.ToString("X4", CultureInfo.InvariantCulture) + "_").AsSpan());
        else if (codePoint < 0x80)
            target.Append((byte)codePoint);
        else
            target.Append(char.ConvertFromUtf32(codePoint).AsSpan());
    }
}
