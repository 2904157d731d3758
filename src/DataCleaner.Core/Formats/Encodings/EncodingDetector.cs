using DataCleaner.Formats.Encodings.Guessing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings;

internal static class EncodingDetector
{
    private const int WideSampleBytes = 16 << 10;

    /// <summary>A file is UTF-8 if it has more than this many valid non-ASCII bytes for each invalid one.</summary>
    private const int MostValidByChance = 3;

    // UTF-32 comes first, because its mark starts with that of UTF-16.
    private static readonly int[] MarkedCodePages =
    [
        CodePages.Utf32,
        CodePages.Utf32BigEndian,
        CodePages.Utf16,
        CodePages.Utf16BigEndian,
        CodePages.Utf8,
    ];

    public static DetectedEncoding Detect(ReadOnlySpan<byte> sample, Encoding? given)
    {
        if (ByBom(sample) is { } marked)
            return new(marked, marked.GetPreamble());
        if (given is DefaultEncoding)
            return new(DefaultEncoding.For(WholeCharacters(sample)), []);
        if ((given ?? FindWideEncoding(sample[..Math.Min(sample.Length, WideSampleBytes)])) is { } known)
            return new(known, []) { SeemsUtf8 = given is not null && MisreadsUtf8(given, WholeCharacters(sample)) };
        sample = WholeCharacters(sample);
        return !Utf8Text.IsValid(sample) && GuessUnlessUtf8(sample) is { } guess
            ? new(guess.Best.Encoding, [], guess)
            : new(Transcoder.Utf8.Encoding, []);
    }

    public static Encoding? ByBom(ReadOnlySpan<byte> start)
    {
        foreach (int codePage in MarkedCodePages)
        {
            if (start.StartsWith(Encoding.GetEncoding(codePage).GetPreamble()))
                return Encoding.GetEncoding(codePage);
        }
        return null;
    }

    /// <summary>
    /// What <c>-Encoding default</c> means for a file, whose first accent may come long after the sample.
    /// </summary>
    public static Encoding ResolveDefault(Stream file, CancellationToken cancellation)
    {
        using var blocks = new BlockReader(file, Limits.SampleBytes);
        using var block = new ByteBuffer();
        do
        {
            cancellation.ThrowIfCancellationRequested();
            blocks.Read(block, Transcoder.Utf8);
        } while (!blocks.IsFinished && IsAscii(block.Span));
        return DefaultEncoding.For(block.Span);
    }

    /// <summary>Accents in another encoding are hardly ever valid UTF-8, and lines of UTF-16 have zero bytes.</summary>
    private static bool MisreadsUtf8(Encoding given, ReadOnlySpan<byte> sample) =>
        given.CodePage != CodePages.Utf8
        && (given.GetByteCount("\n") == 1 ? !IsAscii(sample) : sample.IndexOf((byte)'\n') >= 0)
        && sample.IndexOf((byte)0) < 0
        && Utf8Text.IsValid(sample);

    private static ReadOnlySpan<byte> WholeCharacters(ReadOnlySpan<byte> sample) =>
        sample.Length >= Limits.SampleBytes ? sample[..Transcoder.Utf8.FindCut(sample)] : sample;

    /// <summary>Null if the invalid bytes are strays in a file that is UTF-8.</summary>
    private static EncodingGuess? GuessUnlessUtf8(ReadOnlySpan<byte> sample)
    {
        int invalid = 0,
            valid = 0;
        for (int offset = 0; offset < sample.Length;)
        {
            int length = Utf8Text.SequenceLength(sample[offset..]);
            invalid += length == 0 ? 1 : 0;
            valid += length > 1 ? length : 0;
            offset += Math.Max(length, 1);
        }
        if (invalid * MostValidByChance < valid)
            return null;
        var words = new WordSample(sample);
        if (invalid > valid)
            return EncodingGuess.From(sample, words.Words);

        // Runs of Chinese, Thai or Cyrillic bytes are often valid UTF-8 by chance, but whole words seldom are.
        return
            words.OtherCount > Math.Max(2, words.Utf8Count)
            && EncodingGuess.From(sample, words.Words) is { Best.IsLatin: false, IsDoubtful: false } guess
            ? guess
            : null;
    }

    private static Encoding? FindWideEncoding(ReadOnlySpan<byte> sample)
    {
        if (sample.Length < 4 || sample.IndexOf((byte)0) < 0)
            return null;
        int codePage =
            IsWide(sample, 4, 0) ? CodePages.Utf32
            : IsWide(sample, 4, 3) ? CodePages.Utf32BigEndian
            : IsWide(sample, 2, 0) ? CodePages.Utf16
            : IsWide(sample, 2, 1) ? CodePages.Utf16BigEndian
            : 0;
        return codePage == 0 ? null : Encoding.GetEncoding(codePage);
    }

    /// <summary>Whether the text, or at least its line breaks and delimiters, is ASCII in units of this size.</summary>
    private static bool IsWide(ReadOnlySpan<byte> sample, int unitSize, int lowByte)
    {
        int units = sample.Length / unitSize,
            ascii = 0,
            separators = 0,
            breaks = 0,
            strayBreaks = 0,
            controls = 0,
            narrow = 0;
        for (int unit = 0; unit < units; unit++)
        {
            ReadOnlySpan<byte> bytes = sample.Slice(unit * unitSize, unitSize);
            byte low = bytes[lowByte];
            if (unitSize == 4 && (bytes[3 - lowByte] != 0 || bytes[lowByte == 0 ? 2 : 1] > 0x10))
                return false;
            if (bytes.Count((byte)0) < unitSize - (low == 0 ? 0 : 1))
            {
                strayBreaks += bytes.Count((byte)'\n');
                narrow += unitSize == 2 && IsNarrowText(bytes[0]) && IsNarrowText(bytes[1]) ? 1 : 0;
                continue;
            }
            ascii += low is >= 0x20 and < 0x7F ? 1 : 0;
            separators += (char)low is '\t' or ',' or ';' or '|' ? 1 : 0;
            breaks += (char)low is '\n' or '\r' ? 1 : 0;
            controls += low < '\t' ? 1 : 0;
        }
        bool isMostlyAscii = (ascii + breaks) * 2 > units && strayBreaks <= breaks;
        bool hasWideLines =
            breaks >= 2
            && strayBreaks < breaks
            && (separators >= 2 || breaks > 2 * strayBreaks + 1)
            && narrow * 4 <= (units - ascii - breaks) * 3;
        return controls * 10 <= units && (isMostlyAscii || hasWideLines);
    }

    private static bool IsNarrowText(byte value) =>
        value is 0 or (byte)'\t' or (byte)'\n' or (byte)'\r' or (>= 0x20 and < 0x7F);
}
