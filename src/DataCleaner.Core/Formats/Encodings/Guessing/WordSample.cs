using DataCleaner.Text;
using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>
/// The distinct words of a file that have a non-ASCII byte, cut at places where every code page can decode them.
/// </summary>
internal sealed class WordSample
{
    private const int EnoughWords = 250,
        LongestWord = 48;

    private readonly List<byte[]> _words = [];
    private readonly HashSet<string> _seen = new(StringComparer.Ordinal);
    private readonly bool[] _bytesSeen = new bool[0x100];

    [MethodImpl(Hot)]
    public WordSample(ReadOnlySpan<byte> bytes)
    {
        for (int i = 0, start = 0; i < bytes.Length; i++)
        {
            if (bytes[i] < 0x80)
                continue;
            int floor = Math.Max(start, i - LongestWord / 2);
            for (start = i; start > floor && IsAsciiLetter(bytes[start - 1]);)
                start--;
            bool hasNewByte = false;
            for (; i < bytes.Length && Continues(bytes, i); i++)
                hasNewByte |= bytes[i] >= 0x80 && !_bytesSeen[bytes[i]];

            // A single ř late in a file may be the only sign that it is not Windows-1252, so a word with a new byte is
            // always added.
            if (_words.Count < EnoughWords || hasNewByte)
                Add(bytes, start, i);
            start = i;
        }
    }

    /// <summary>Each has a zero at an end that touches a digit, and otherwise a space. None is valid UTF-8.</summary>
    public IReadOnlyList<byte[]> Words => _words;

    /// <summary>How many different words are UTF-8, whole or cut off inside their last character.</summary>
    public int Utf8Count { get; private set; }

    public int OtherCount => _seen.Count - Utf8Count;

    /// <summary>Whether the word's first byte has only a word boundary or a delimiter on each side.</summary>
    public static bool IsOneByte(byte[] word) => word[2] < 0x80 && !IsAsciiLetter(word[2]);

    /// <summary>The second byte of an East Asian character can be any ASCII from <c>@</c> to <c>~</c>.</summary>
    private static bool Continues(ReadOnlySpan<byte> bytes, int index) =>
        bytes[index] >= 0x80
        || IsAsciiLetter(bytes[index])
        || (bytes[index] is >= (byte)'@' and <= (byte)'~' && bytes[index - 1] >= 0x80);

    private static bool IsCutCharacter(ReadOnlySpan<byte> tail) => tail is [>= 0xC2] or [>= 0xE0, < 0xC0];

    private static byte EdgeAt(ReadOnlySpan<byte> bytes, int index) =>
        (byte)(index >= 0 && index < bytes.Length && IsDigit(bytes[index]) ? '0' : ' ');

    private void Add(ReadOnlySpan<byte> bytes, int start, int end)
    {
        ReadOnlySpan<byte> whole = bytes[start..end];
        foreach (byte value in whole)
            _bytesSeen[value] = true;
        byte[] word = [EdgeAt(bytes, start - 1), .. Shortened(whole), EdgeAt(bytes, end)];
        if (!_seen.Add(Convert.ToBase64String(word)))
            return;
        int valid = Utf8Text.ValidLength(whole);
        if (valid < whole.Length)
            _words.Add(word);
        if (valid == whole.Length || (valid > 0 && whole[valid - 1] >= 0x80 && IsCutCharacter(whole[valid..])))
            Utf8Count++;
    }

    /// <summary>Cuts a long word where a character ends, if its characters are of two bytes.</summary>
    private static ReadOnlySpan<byte> Shortened(ReadOnlySpan<byte> word)
    {
        int length = 0;
        while (length < Math.Min(word.Length, LongestWord))
            length += word[length] < 0x80 ? 1 : 2;
        return word[..Math.Min(length, word.Length)];
    }
}
