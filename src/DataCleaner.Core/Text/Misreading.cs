namespace DataCleaner.Text;

/// <summary>One code page in which UTF-8 may have been read.</summary>
internal sealed class Misreading
{
    private const int HighestCharacter = 0x2600;

    /// <summary>The byte that was shown as each character; 0 for none.</summary>
    private readonly byte[] _byteOf = new byte[HighestCharacter];
    private readonly bool _isMacRoman;

    public Misreading(int codePage)
    {
        _isMacRoman = codePage == 10000;
        for (int control = 0x80; control < 0xA0 && codePage == CodePages.Western; control++)
            _byteOf[control] = (byte)control;
        string upperHalf = CodePages.UpperHalf(codePage);
        for (int i = 0; i < upperHalf.Length; i++)
        {
            if (upperHalf[i] is >= '\u0080' and < (char)HighestCharacter)
                _byteOf[upperHalf[i]] = (byte)(0x80 + i);
        }
    }

    /// <summary>Each stretch whose bytes would be valid UTF-8, with what it would say; null if there is none.</summary>
    [MethodImpl(Hot)]
    public List<Splice>? FindRuns(string text)
    {
        List<Splice>? runs = null;
        for (int start = 0; start < text.Length; start++)
        {
            int end = start;
            while (end < text.Length && ByteOf(text[end]) >= 0xC2 && SequenceAt(text, end) is > 1 and int length)
                end += length;
            if (end == start)
                continue;
            byte[] bytes = new byte[end - start];
            for (int i = 0; i < bytes.Length; i++)
                bytes[i] = ByteOf(text[start + i]);
            (runs ??= []).Add(new Splice(start, end, Utf8Text.Decode(bytes)));
            start = end - 1;
        }
        return runs;
    }

    /// <summary>Whether, outside the runs, there is the start of a sequence that has lost its other bytes.</summary>
    public bool HasRemnant(string text, List<Splice> runs)
    {
        // A lost letter is no reason to leave the punctuation garbled, nor the other way round.
        bool hasShort = runs.Exists(run => ByteOf(text[run.Start]) < 0xE0),
            hasLong = runs.Exists(run => ByteOf(text[run.Start]) >= 0xE0);
        bool IsOfKind(char lead) => ByteOf(lead) < 0xE0 ? hasShort : hasLong;
        for (int index = 0, next = 0; index < text.Length; index++)
        {
            if (next < runs.Count && runs[next].Start == index)
            {
                index = runs[next++].End - 1;
                continue;
            }
            if (ByteOf(text[index]) is < 0xC2 or > 0xF4)
                continue;

            int end = index + 1;
            while (IsContinuation(text, end) || (IsContinuation(text, end + 1) && IsGap(text, end, end + 1)))
                end++;
            bool breaksWord =
                (next > 0 && IsForeign(runs[next - 1]) && IsGap(text, runs[next - 1].End, index))
                || (next < runs.Count && IsForeign(runs[next]) && IsGap(text, end, runs[next].Start));
            if (breaksWord || (SequenceAt(text, index) == 0 && IsStump(text, index, end) && IsOfKind(text[index])))
                return true;
            index = end - 1;
        }
        return false;
    }

    private bool IsContinuation(string text, int index) =>
        index < text.Length && Utf8Text.IsContinuation(ByteOf(text[index]));

    /// <summary>Nothing, or what stands where a byte was lost.</summary>
    private static bool IsGap(string text, int start, int end) =>
        end <= start || (end == start + 1 && text[start] is '?' or '\uFFFD');

    private static bool IsForeign(Splice run) => run.Text.Any(letter => Scripts.Of(letter) > Script.Latin);

    /// <summary>No text has <c>â€</c>, <c>Ã?</c> inside a word, or a capital <c>Ã</c> among small letters.</summary>
    private bool IsStump(string text, int start, int end)
    {
        char before = start > 0 ? text[start - 1] : ' ',
            after = end < text.Length ? text[end] : ' ';
        if (ByteOf(text[start]) >= 0xE0)
        {
            return text[start] is 'â' or 'ð' or 'в'
                && end > start + 1
                && text[start + 1] is '€' or '\u0080' or 'Ÿ' or 'Ђ';
        }

        return text[start] switch
        {
            'Ã' => !char.IsUpper(before) && !char.IsUpper(after) || after == '\uFFFD' || char.IsLower(after),
            'Ä' or 'Å' or 'Ð' or 'Ñ' => after is '?' or '\uFFFD' || char.IsLower(before),
            _ => false,
        };
    }

    [MethodImpl(Hot)]
    private int SequenceAt(string text, int start)
    {
        Span<byte> bytes = stackalloc byte[4];
        for (int i = 0; i < bytes.Length; i++)
            bytes[i] = start + i < text.Length ? ByteOf(text[start + i]) : (byte)0;
        return Utf8Text.SequenceLength(bytes);
    }

    // Tables for Mac Roman differ on whether 0xBD is omega or the ohm sign.
    [MethodImpl(Inline)]
    private byte ByteOf(char character) =>
        character switch
        {
            '\u03A9' or '\u2126' when _isMacRoman => 0xBD,
            '\uFB01' or '\uFB02' when _isMacRoman => (byte)(0xDE + character - '\uFB01'),
            '\uF8FF' when _isMacRoman => 0xF0,
            _ => character < HighestCharacter ? _byteOf[character] : (byte)0,
        };
}
