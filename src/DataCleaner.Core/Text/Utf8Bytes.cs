namespace DataCleaner.Text;

internal static class Utf8Bytes
{
    /// <summary>A byte that valid UTF-8 never has.</summary>
    public const byte Impossible = 0xFF;

    /// <summary>The byte order mark. It appears at the start of a line when files are joined.</summary>
    public static ReadOnlySpan<byte> Bom => [0xEF, 0xBB, 0xBF];

    [MethodImpl(Inline)]
    public static bool IsDigit(byte value) => (uint)(value - '0') < 10;

    [MethodImpl(Inline)]
    public static bool IsAsciiLetter(int value) => (uint)((value | 0x20) - 'a') < 26;

    /// <summary>
    /// Whether some character starts with one of these bytes. IndexOfAny is slow with more than five.
    /// </summary>
    [MethodImpl(Hot)]
    public static bool HasLeadByte(ReadOnlySpan<byte> text, ReadOnlySpan<byte> leadBytes)
    {
        foreach (byte value in text)
        {
            for (int nth = 0; value >= 0xC0 && nth < leadBytes.Length; nth++)
            {
                if (value == leadBytes[nth])
                    return true;
            }
        }
        return false;
    }
}
