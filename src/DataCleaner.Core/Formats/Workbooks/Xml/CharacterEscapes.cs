using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Xml;

/// <summary>Office's own spelling of the characters that XML cannot hold: <c>_x000D_</c>.</summary>
internal static class CharacterEscapes
{
    private const int EscapeLength = 7;

    /// <summary>Puts each escape's character in its place. Half a surrogate pair has none, and stays.</summary>
    [MethodImpl(Hot)]
    public static void Undo(ByteBuffer text, int start)
    {
        if (text.Length - start < EscapeLength || text.Span[start..].IndexOf((byte)'_') < 0)
            return;
        int written = start;
        for (int read = start; read < text.Length;)
        {
            int codePoint = UnitAt(text.Span[read..]),
                length = EscapeLength;
            if (codePoint is >= 0xD800 and < 0xDC00)
            {
                int low = UnitAt(text.Span[(read + length)..]);
                if (low is >= 0xDC00 and <= 0xDFFF)
                    (codePoint, length) = (char.ConvertToUtf32((char)codePoint, (char)low), 2 * EscapeLength);
            }
            if (codePoint is < 0 or (>= 0xD800 and <= 0xDFFF))
            {
                text.Bytes[written++] = text.Bytes[read++];
                continue;
            }
            written += Encoding.UTF8.GetBytes(char.ConvertFromUtf32(codePoint).AsSpan(), text.Bytes.AsSpan(written));
            read += length;
        }
        text.Length = written;
    }

    [MethodImpl(Inline)]
    private static int UnitAt(ReadOnlySpan<byte> text) =>
        text is [(byte)'_', (byte)'x', _, _, _, _, (byte)'_', ..] ? XmlText.HexNumber(text[2..6]) : -1;
}
