namespace DataCleaner.Text;

/// <summary>
/// A hash that is equal for values with equal fingerprints. Most values can be hashed without building their
/// fingerprint.
/// </summary>
internal static class FingerprintHash
{
    [MethodImpl(Hot)]
    public static ulong Of(ReadOnlySpan<byte> value, FingerprintMethod method)
    {
        bool hasLetter = false,
            hasMark = false,
            isPlain = method == FingerprintMethod.Fingerprint;
        for (int at = 0; at < value.Length && isPlain; at++)
        {
            char here = (char)value[at];
            bool isLetter = Utf8Bytes.IsAsciiLetter(here);
            hasLetter |= isLetter;
            hasMark |=
                !isLetter && here is not (' ' or (>= '0' and <= '9')) && value[at..] is not [(byte)',', (byte)' ', ..];
            isPlain = here is >= ' ' and <= '~' && !(hasLetter && hasMark);
        }
        return OfWords(isPlain ? value : Utf8Text.Encode(Fingerprint.Of(Utf8Text.Decode(value), method)));
    }

    /// <summary>Ignores the order of the words, the case of ASCII letters, and commas.</summary>
    [MethodImpl(Hot)]
    private static ulong OfWords(ReadOnlySpan<byte> text)
    {
        ulong sum = 0,
            word = 0;
        foreach (byte value in text)
        {
            if (value == ' ')
                (sum, word) = (sum + Hash.Mix(word), 0);
            else if (value != ',')
                word = (word + (uint)(value | 0x20)) * 0x100000001B3;
        }
        return sum + Hash.Mix(word);
    }
}
