using DataCleaner.Tables;

namespace DataCleaner.Formats.Encodings;

internal static class LineEndDetector
{
    /// <summary>Whether the file's lines end with a lone CR, rather than its first line merely holding one.</summary>
    public static bool LoneCrEndsLines(ReadOnlySpan<byte> sample)
    {
        int first = sample.IndexOfAny((byte)'\r', (byte)'\n');
        if (first < 0 || (!IsLoneCr(sample, first) && sample[..first].Count((byte)'"') % 2 == 0))
            return false;
        (List<int> ends, int loneCrs) = FindLineEnds(sample, heedsQuotes: true);
        if (ends.Count == 0)
            (ends, loneCrs) = FindLineEnds(sample, heedsQuotes: false);
        if (ends.Count == 0 || !IsLoneCr(sample, ends[0]))
            return false;

        // An editor may have added one LF at the very end.
        int lfs = ends.Count - loneCrs - (ends[^1] == sample.Length - 1 && sample[^1] == '\n' ? 1 : 0);
        return loneCrs > lfs || StartsWithEqualLines(sample, ends);
    }

    private static (List<int> Ends, int LoneCrs) FindLineEnds(ReadOnlySpan<byte> sample, bool heedsQuotes)
    {
        const int Enough = 1000;
        var ends = new List<int>();
        int loneCrs = 0;
        bool isInside = false;
        for (int at = 0; at < sample.Length && ends.Count < Enough; at++)
        {
            if (sample[at] == '"' && heedsQuotes)
                isInside = !isInside && (at == 0 || !IsWordByte(sample[at - 1]));
            bool isLoneCr = IsLoneCr(sample, at);
            if (isInside || !(isLoneCr || sample[at] == '\n'))
                continue;
            ends.Add(at);
            loneCrs += isLoneCr ? 1 : 0;
        }
        return (ends, loneCrs);
    }

    private static bool IsWordByte(byte value) => value >= 0x80 || char.IsLetterOrDigit((char)value);

    // CR CR LF is a CRLF that was written in text mode, not a CR file.
    private static bool IsLoneCr(ReadOnlySpan<byte> sample, int at) =>
        sample[at] == '\r' && !sample[at..].StartsWith("\r\n"u8) && !sample[at..].StartsWith("\r\r\n"u8);

    private static bool StartsWithEqualLines(ReadOnlySpan<byte> sample, List<int> ends)
    {
        foreach (string delimiter in Delimiters.Detectable)
        {
            int expected = sample[..ends[0]].Count((byte)delimiter[0]),
                equal = 0,
                compared = Math.Min(ends.Count - 1, 2);
            for (int line = 1; line <= compared; line++)
                equal += sample[ends[line - 1]..ends[line]].Count((byte)delimiter[0]) == expected ? 1 : 0;
            if (expected > 0 && equal == compared)
                return true;
        }
        return false;
    }
}
