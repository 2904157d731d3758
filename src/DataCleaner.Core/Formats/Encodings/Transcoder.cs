using System.Buffers;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings;

/// <summary>
/// Turns blocks of a file's encoding into UTF-8 and back again, byte for byte. Holds no state, so threads share it.
/// </summary>
internal sealed class Transcoder
{
    private const int LongestCharacter = 4,
        EucJp = 51932,
        EucJpWithSupplement = 20932;

    private readonly Encoding _lenient,
        _strict;
    private readonly byte[] _lf,
        _cr;

    public Transcoder(Encoding encoding)
    {
        encoding = encoding is DefaultEncoding ? Encoding.Default : encoding;
        Encoding = encoding;
        IsUtf8 = encoding.CodePage == CodePages.Utf8;
        _lenient = (Encoding)encoding.Clone();
        _lenient.DecoderFallback = DuplicateCodeFallback.For(encoding);
        _lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
        _strict = (Encoding)encoding.Clone();
        _strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        _lf = _lenient.GetBytes("\n");
        _cr = _lenient.GetBytes("\r");
    }

    public static Transcoder Utf8 { get; } = new(new UTF8Encoding(false));

    public Encoding Encoding { get; }

    public bool IsUtf8 { get; }

    /// <summary>ISO-2022, HZ, ISCII and UTF-7 shift between states, so their bytes cannot be edited in place.</summary>
    public bool IsStateful => Encoding.CodePage is (>= 50220 and <= 50229) or 52936 or (>= 57002 and <= 57011) or 65000;

    private int UnitSize => _lf.Length;

    /// <summary>
    /// Where to end a block: after its last line break, or else between characters, but never inside a CRLF. 0 if there
    /// is no such place.
    /// </summary>
    public int FindCut(ReadOnlySpan<byte> block)
    {
        block = block[..(block.Length - (block.Length % UnitSize))];
        if (AfterLast(block, _lf) is > 0 and int afterLf)
            return afterLf;
        int last = Math.Max(0, block.Length - UnitSize);
        return AfterLast(block[..last], _cr) is > 0 and int afterCr ? afterCr : StartOfCharacter(block, last);
    }

    /// <summary>
    /// Replaces a block's bytes with their text. Nothing is lost: what cannot be decoded becomes a substitution.
    /// </summary>
    public void Decode(TextBuffer block)
    {
        if (IsUtf8 && Utf8Text.IsValid(block.Span))
            return;
        using var raw = new ByteBuffer();
        raw.Append(block.Span);
        block.Clear();
        if (IsUtf8)
            DecodeAroundStrayBytes(raw.Span, block);
        else if (!TryDecodeWhole(raw.Span, block))
            DecodeByCharacter(raw.Span, block);
    }

    /// <summary>Undoes <see cref="Decode"/>.</summary>
    /// <exception cref="EncoderFallbackException">The encoding lacks one of the characters.</exception>
    public void Encode(TextBuffer text, ByteBuffer target)
    {
        int done = 0;
        foreach (Substitution substitution in text.Substitutions)
        {
            Encode(text.Span[done..substitution.Offset], target);
            substitution.WriteOriginal(target);
            done = substitution.Offset + Utf8Text.SequenceLength(text.Span[substitution.Offset..]);
        }
        Encode(text.Span[done..], target);
    }

    /// <summary>
    /// False if an edit has brought invalid bytes together with others, so that they now spell something else.
    /// </summary>
    public bool DecodesTo(ByteBuffer encoded, TextBuffer text)
    {
        using var again = new TextBuffer();
        again.Append(encoded.Span);
        Decode(again);
        return again.Span.SequenceEqual(text.Span);
    }

    private void Encode(ReadOnlySpan<byte> text, ByteBuffer target)
    {
        if (IsUtf8)
        {
            target.Append(text);
            return;
        }
        char[] chars = ArrayPool<char>.Shared.Rent(text.Length);
        int count = Encoding.UTF8.GetChars(text, chars);
        int written = _strict.GetBytes(chars.AsSpan(0, count), target.Reserve(_strict.GetMaxByteCount(count)));
        target.Length += written;
        ArrayPool<char>.Shared.Return(chars);
    }

    private static void DecodeAroundStrayBytes(ReadOnlySpan<byte> raw, TextBuffer text)
    {
        while (true)
        {
            int valid = Utf8Text.ValidLength(raw);
            text.Append(raw[..valid]);
            if (valid == raw.Length)
                return;
            AppendInvalid(raw.Slice(valid, 1), WesternText.CharacterOf(raw[valid]), text);
            raw = raw[(valid + 1)..];
        }
    }

    private bool TryDecodeWhole(ReadOnlySpan<byte> raw, TextBuffer text)
    {
        char[] buffer = ArrayPool<char>.Shared.Rent(_lenient.GetMaxCharCount(raw.Length));
        ReadOnlySpan<char> chars = buffer.AsSpan(0, _lenient.GetChars(raw, buffer));
        bool isExact = Encoding.CodePage == CodePages.Western || IsStateful || EncodesTo(chars, raw);
        if (isExact)
            text.Append(chars);
        ArrayPool<char>.Shared.Return(buffer);
        return isExact;
    }

    private void DecodeByCharacter(ReadOnlySpan<byte> raw, TextBuffer text)
    {
        while (!raw.IsEmpty)
        {
            int length = AppendSupplementaryKanji(raw, text) ? 3 : AppendCharacter(raw, text);
            raw = raw[(length > 0 ? length : AppendInvalidCode(raw, text))..];
        }
    }

    /// <returns>The length of the code. The second byte of an undefined one must not start a character.</returns>
    private int AppendInvalidCode(ReadOnlySpan<byte> raw, TextBuffer text)
    {
        if (UnitSize > 1)
        {
            ReadOnlySpan<byte> unit = raw[..Math.Min(UnitSize, raw.Length)];
            AppendInvalid(unit, '\uFFFD', text);
            return unit.Length;
        }
        int length =
            StartsThreeByteCode(raw) ? 3
            : raw is [_, >= 0x80, ..] && _lenient.GetString(raw[..2]).Length == 1 ? 2
            : 1;
        for (int i = 0; i < length; i++)
            AppendInvalid(raw.Slice(i, 1), WesternText.CharacterOf(raw[i]), text);
        return length;
    }

    private bool StartsThreeByteCode(ReadOnlySpan<byte> raw) =>
        raw is [0x8F, > 0xA0, > 0xA0, ..] && Encoding.CodePage == EucJp;

    /// <summary>
    /// .NET's EUC-JP lacks the three-byte codes of JIS X 0212, so they are decoded with another code page that has them
    /// in two bytes.
    /// </summary>
    private bool AppendSupplementaryKanji(ReadOnlySpan<byte> raw, TextBuffer text)
    {
        if (!StartsThreeByteCode(raw))
            return false;
        string decoded = CodePages.Get(EucJpWithSupplement).GetString([raw[1], (byte)(raw[2] & 0x7F)]);
        if (decoded is not [not ('\u30FB' or '?')])
            return false;
        text.Substitutions.Add(Substitution.Of(text.Length, raw[..3], isInvalid: false));
        text.Append(decoded.AsSpan());
        return true;
    }

    /// <returns>The length of the character that starts <paramref name="raw"/>, or 0 if none does.</returns>
    private int AppendCharacter(ReadOnlySpan<byte> raw, TextBuffer text)
    {
        for (int length = UnitSize; length <= Math.Min(LongestCharacter, raw.Length); length += UnitSize)
        {
            string decoded = _lenient.GetString(raw[..length]);
            if (decoded.Length != 1 && !(decoded.Length == 2 && char.IsSurrogatePair(decoded, 0)))
                continue;
            bool isExact = EncodesTo(decoded.AsSpan(), raw[..length]);
            if (!isExact && decoded[0] == '\uFFFD')
                continue;
            if (!isExact)
                text.Substitutions.Add(Substitution.Of(text.Length, raw[..length], isInvalid: false));
            text.Append(decoded.AsSpan());
            return length;
        }
        return 0;
    }

    private static void AppendInvalid(ReadOnlySpan<byte> original, char readAs, TextBuffer text)
    {
        text.Substitutions.Add(Substitution.Of(text.Length, original, isInvalid: true));
        text.Append([readAs]);
    }

    private bool EncodesTo(ReadOnlySpan<char> chars, ReadOnlySpan<byte> raw)
    {
        using var again = new ByteBuffer();
        Span<byte> room = again.Reserve(_lenient.GetMaxByteCount(chars.Length));
        return room[.._lenient.GetBytes(chars, room)].SequenceEqual(raw);
    }

    private int AfterLast(ReadOnlySpan<byte> block, ReadOnlySpan<byte> unit)
    {
        for (int found; (found = block.LastIndexOf(unit)) >= 0; block = block[..(found + UnitSize - 1)])
        {
            if (found % UnitSize == 0)
                return found + UnitSize;
        }
        return 0;
    }

    /// <summary>The start of a character at or shortly before the unit at <paramref name="offset"/>.</summary>
    private int StartOfCharacter(ReadOnlySpan<byte> block, int offset)
    {
        if (offset == 0 || UnitSize == 4 || Encoding.IsSingleByte)
            return offset;
        if (UnitSize == 2)
        {
            bool followsHighSurrogate = (block[offset - (Encoding.CodePage == CodePages.Utf16 ? 1 : 2)] & 0xFC) == 0xD8;
            return followsHighSurrogate ? offset - 2 : offset;
        }

        if (IsUtf8)
        {
            for (int start = offset; start > offset - LongestCharacter; start--)
            {
                if (start == 0 || !Utf8Text.IsContinuation(block[start]))
                    return start;
            }
            return offset;
        }

        // No East Asian code page uses a byte under 0x30 as part of a longer character.
        int safe = offset;
        while (safe > 0 && block[safe] >= 0x30)
            safe--;
        return safe > 0 || block.Length < Limits.RecordBytes / 2 ? safe : offset;
    }
}
