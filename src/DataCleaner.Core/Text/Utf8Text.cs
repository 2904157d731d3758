namespace DataCleaner.Text;

/// <summary>Code points in UTF-8 bytes and in strings.</summary>
internal static class Utf8Text
{
    /// <summary>Throws for half a surrogate pair, where the usual encoder writes U+FFFD.</summary>
    public static Encoding Strict { get; } = new UTF8Encoding(false, throwOnInvalidBytes: true);

    public static string Decode(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty ? "" : AsciiString(bytes) ?? Encoding.UTF8.GetString(bytes);

    public static byte[] Encode(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>Reads the code point at <paramref name="index"/> of valid UTF-8, and steps past it.</summary>
    [MethodImpl(Inline)]
    public static int Next(ReadOnlySpan<byte> bytes, ref int index)
    {
        int first = bytes[index++];
        if (first < 0x80)
            return first;
        int following =
            first < 0xE0 ? 1
            : first < 0xF0 ? 2
            : 3;
        int codePoint = first & (0x3F >> following);
        while (following-- > 0)
            codePoint = (codePoint << 6) | (bytes[index++] & 0x3F);
        return codePoint;
    }

    /// <summary>
    /// Reads the code point at <paramref name="index"/>, and steps past it. A lone surrogate is returned as it is.
    /// </summary>
    public static int Next(string text, ref int index)
    {
        char first = text[index++];
        bool isPair = char.IsHighSurrogate(first) && index < text.Length && char.IsLowSurrogate(text[index]);
        return isPair ? char.ConvertToUtf32(first, text[index++]) : first;
    }

    /// <summary>The code point at <paramref name="index"/>, or -1 at the end.</summary>
    public static int At(string text, int index) => index < text.Length ? Next(text, ref index) : -1;

    /// <summary>The code point that ends just before <paramref name="index"/>, or -1 at the start.</summary>
    public static int Before(string text, int index) =>
        index == 0 ? -1 : At(text, index >= 2 && char.IsSurrogatePair(text, index - 2) ? index - 2 : index - 1);

    /// <summary>
    /// The length of the well-formed sequence that starts <paramref name="bytes"/>, or 0 if there is none.
    /// </summary>
    [MethodImpl(Inline)]
    public static int SequenceLength(ReadOnlySpan<byte> bytes)
    {
        byte first = bytes[0];
        if (first < 0x80)
            return 1;
        int length =
            first < 0xC2 ? 0
            : first < 0xE0 ? 2
            : first < 0xF0 ? 3
            : first < 0xF5 ? 4
            : 0;
        if (length == 0 || length > bytes.Length)
            return 0;
        for (int i = 1; i < length; i++)
        {
            if (!IsContinuation(bytes[i]))
                return 0;
        }
        bool isOutOfRange = first switch
        {
            0xE0 => bytes[1] < 0xA0,
            0xED => bytes[1] >= 0xA0,
            0xF0 => bytes[1] < 0x90,
            0xF4 => bytes[1] >= 0x90,
            _ => false,
        };
        return isOutOfRange ? 0 : length;
    }

    [MethodImpl(Inline)]
    public static bool IsContinuation(byte value) => (value & 0xC0) == 0x80;

    [MethodImpl(Inline)]
    public static int CharacterCount(ReadOnlySpan<byte> bytes)
    {
        if (IsAscii(bytes))
            return bytes.Length;
        int count = 0;
        foreach (byte value in bytes)
            count += IsContinuation(value) ? 0 : 1;
        return count;
    }

    /// <summary>Whether <paramref name="bytes"/> is valid UTF-8, checked 64 bytes at a time.</summary>
    [MethodImpl(Hot)]
    public static unsafe bool IsValid(ReadOnlySpan<byte> bytes)
    {
        int offset = 0,
            lastChunk = bytes.Length - Bits.Width;

        // The continuation bytes that the next chunk must start with.
        ulong owed = 0,
            errors = 0;
        fixed (byte* start = bytes)
        {
            for (; offset < lastChunk; offset += Bits.Width)
            {
                byte* chunk = start + offset;

                // No shortcut for ASCII: with an accent here and there, the branch costs more than it saves.
                ulong high = Bits.AtLeast(chunk, 0x80),
                    leads = Bits.AtLeast(chunk, 0xC0),
                    ofThree = Bits.AtLeast(chunk, 0xE0);
                ulong expected = owed | (leads << 1);
                owed = leads >> 63;
                if (ofThree != 0)
                {
                    ulong ofFour = Bits.AtLeast(chunk, 0xF0),
                        nextFromA0 = Bits.AtLeast(chunk + 1, 0xA0),
                        nextFrom90 = Bits.AtLeast(chunk + 1, 0x90);
                    errors |=
                        (Bits.Equal(chunk, 0xE0) & ~nextFromA0)
                        | (Bits.Equal(chunk, 0xED) & nextFromA0)
                        | (Bits.Equal(chunk, 0xF0) & ~nextFrom90)
                        | (Bits.Equal(chunk, 0xF4) & nextFrom90)
                        | Bits.AtLeast(chunk, 0xF5);
                    expected |= (ofThree << 2) | (ofFour << 3);
                    owed |= (ofThree >> 62) | (ofFour >> 61);
                }
                errors |= (expected ^ high ^ leads) | (leads ^ Bits.AtLeast(chunk, 0xC2));
            }
        }
        if (errors != 0)
            return false;
        while (owed != 0 && IsContinuation(bytes[--offset]))
        {
            // Back to the lead byte of the sequence that crosses into the tail.
        }
        return ValidLength(bytes[offset..]) == bytes.Length - offset;
    }

    /// <summary>How many bytes come before the first invalid one.</summary>
    [MethodImpl(Hot)]
    public static int ValidLength(ReadOnlySpan<byte> bytes)
    {
        int offset = 0;
        while (offset < bytes.Length && SequenceLength(bytes[offset..]) is > 0 and int length)
            offset += length;
        return offset;
    }
}
