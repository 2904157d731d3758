namespace DataCleaner.Text;

/// <summary>One code page in which UTF-8 may have been read by mistake.</summary>
internal sealed class Misreading
{
    /// <summary>
    /// Java and some databases write an emoji as two surrogates of three bytes each, which is called CESU-8.
    /// </summary>
    private const int SurrogatePairBytes = 6;

    private readonly byte[] _byteOf;

    public Misreading(int codePage)
    {
        for (int control = 0x80; control < 0xA0 && codePage == CodePages.Western; control++)
            Bytes[(char)control] = (byte)control;
        string upperHalf = CodePages.UpperHalf(codePage);
        for (int i = 0; i < upperHalf.Length; i++)
        {
            if (upperHalf[i] is >= '\u0080' and not '\uFFFD')
                Bytes[upperHalf[i]] = (byte)(0x80 + i);
        }

        // Tables for Mac Roman differ on whether 0xBD is omega or the ohm sign.
        if (codePage == 10000)
            Bytes['\u03A9'] = Bytes['\u2126'] = 0xBD;
        _byteOf = new byte[Bytes.Keys.Max() + 1];
        foreach (KeyValuePair<char, byte> shown in Bytes)
            _byteOf[shown.Key] = shown.Value;
    }

    /// <summary>The byte that was shown as each character.</summary>
    public Dictionary<char, byte> Bytes { get; } = [];

    /// <summary>0 for ASCII, and for a character that the code page lacks.</summary>
    [MethodImpl(Inline)]
    public byte ByteOf(char character) => character < _byteOf.Length ? _byteOf[character] : (byte)0;

    /// <summary>
    /// Each run of characters whose bytes would be valid UTF-8, with its decoded text; null if there is none.
    /// </summary>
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
            (runs ??= []).Add(new Splice(start, end, Decode(text, start, end)));
            start = end - 1;
        }
        return runs;
    }

    /// <summary>Whether, outside the runs, there is the start of a sequence that has lost its other bytes.</summary>
    public bool HasRemnant(string text, List<Splice> runs)
    {
        // A lost letter does not prevent the repair of punctuation, and lost punctuation does not prevent the repair of
        // letters.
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
                || (
                    next < runs.Count
                    && IsForeign(runs[next])
                    && (IsGap(text, end, runs[next].Start) || EndsInSpace(text, index, end, runs[next]))
                );
            if (breaksWord || (SequenceAt(text, index) == 0 && IsIncompleteSequence(text, index, end) && IsOfKind(text[index])))
                return true;
            index = end - 1;
        }
        return false;
    }

    private bool IsContinuation(string text, int index) =>
        index < text.Length && Utf8Text.IsContinuation(ByteOf(text[index]));

    /// <summary>Whether the range is empty, or is a single character that replaces a lost byte.</summary>
    private static bool IsGap(string text, int start, int end) =>
        end <= start || (end == start + 1 && text[start] is '?' or '\uFFFD');

    /// <summary>Whether a letter of the next run's alphabet has a space in place of its last byte.</summary>
    private bool EndsInSpace(string text, int start, int end, Splice next) =>
        next.Start == end + 1 && text[end] == ' ' && Math.Abs(ByteOf(text[start]) - ByteOf(text[next.Start])) <= 1;

    private static bool IsForeign(Splice run) => run.Text.Any(letter => Scripts.Of(letter) > Script.Latin);

    /// <summary>
    /// Correct text never has <c>â€</c>, <c>Ã?</c> inside a word, or a capital <c>Ã</c> among lower-case letters.
    /// </summary>
    private bool IsIncompleteSequence(string text, int start, int end)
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
            'Â' => before == 'ƒ',
            'Å' when after == ' ' && end + 1 < text.Length && char.IsLower(text[end + 1]) => !FollowsNumber(text, start),
            'Ä' or 'Å' or 'Ð' or 'Ñ' => after is '?' or '\uFFFD' || char.IsLower(before),
            _ => after == '\uFFFD' && ByteOf(text[start]) == 0xC3,
        };
    }

    private static bool FollowsNumber(string text, int index) =>
        (index > 0 && char.IsDigit(text[index - 1])) || (index > 1 && char.IsDigit(text[index - 2]));

    private string Decode(string text, int start, int end)
    {
        var decoded = new StringBuilder();
        while (start < end)
        {
            // Encoding.UTF8 refuses surrogates. A space is treated as A0 here; see IsSurrogatePair.
            byte lead = ByteOf(text[start++]);
            int length =
                    lead < 0xE0 ? 2
                    : lead < 0xF0 ? 3
                    : 4,
                codePoint = lead & (0x7F >> length);
            for (int i = 1; i < length; i++, start++)
                codePoint = (codePoint << 6) | (text[start] == ' ' ? 0x20 : ByteOf(text[start]) & 0x3F);
            decoded.Append(length == 4 ? char.ConvertFromUtf32(codePoint) : ((char)codePoint).ToString());
        }
        return decoded.ToString();
    }

    /// <summary>The second byte is nearly always A0, a no-break space, which may have become a plain one.</summary>
    private bool IsSurrogatePair(string text, int start) =>
        start + SurrogatePairBytes <= text.Length
        && (text[start + 1] == ' ' || ByteOf(text[start + 1]) is >= 0xA0 and <= 0xAF)
        && IsContinuation(text, start + 2)
        && ByteOf(text[start + 3]) == 0xED
        && ByteOf(text[start + 4]) is >= 0xB0 and <= 0xBF
        && IsContinuation(text, start + 5);

    [MethodImpl(Hot)]
    private int SequenceAt(string text, int start)
    {
        Span<byte> bytes = stackalloc byte[4];
        for (int i = 0; i < bytes.Length; i++)
            bytes[i] = start + i < text.Length ? ByteOf(text[start + i]) : (byte)0;
        return bytes[0] == 0xED && IsSurrogatePair(text, start) ? SurrogatePairBytes : Utf8Text.SequenceLength(bytes);
    }
}
