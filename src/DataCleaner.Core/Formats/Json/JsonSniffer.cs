using DataCleaner.Formats.Containers;
using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>Distinguishes JSON from delimited text by the start of a file.</summary>
internal static class JsonSniffer
{
    private const int MostLinesAbove = 10;

    /// <summary>Whether a file's first bytes rule JSON out, which spares most tables a closer look.</summary>
    public static bool StartsLikeText(byte[] start) =>
        start is [> (byte)' ' and < 0x7F and not ((byte)'{' or (byte)'['), ..] && !BinaryFormats.IsZip(start);

    /// <param name="isNamedSo">
    /// Whether the name promises JSON. Then JSON that is faulty or no table counts too, so that it gets an error and
    /// is not split at its commas.
    /// </param>
    public static bool IsJson(ByteBuffer sample, bool isWhole, bool isNamedSo)
    {
        ReadOnlySpan<byte> text = SkipBlanks(sample.Span);
        return OtherDocuments.IsJson(text)
            || (isNamedSo && (StartsWithValue(sample, isWhole) || IsLoose(text) || StartsLater(text)));
    }

    public static ReadOnlySpan<byte> SkipBlanks(ReadOnlySpan<byte> text) => OtherDocuments.SkipBlanks(text);

    private static unsafe bool StartsWithValue(ByteBuffer sample, bool isWhole)
    {
        sample.ClearSlack();
        var scanner = new JsonScanner { AllowsNonFinite = true };
        fixed (byte* text = sample.Bytes)
        {
            byte* start = scanner.SkipSpace(text),
                last = text + sample.Length;
            byte* end = scanner.SkipValue(start, 0);
            if (*start is not ((byte)'[' or (byte)'{'))
            {
                // A string that ends its line may be the header of a table with one field.
                return isWhole && end != null && (*start == '"' ? end : scanner.SkipSpace(end)) == last;
            }

            // A header such as "[id],name" fails at once, and "[1],[2]" goes on after the value.
            return end == null
                ? scanner.FaultAt == last
                    || scanner.Fault == JsonScanner.TooDeep
                    || (!isWhole && last - scanner.FaultAt < 16)
                : end == last || *end is (byte)'\r' or (byte)'\n' or (byte)'{' || scanner.SkipSpace(end) == last;
        }
    }

    /// <summary>
    /// JSON under a code fence, a title or a program's message. Only a tab table leaves JSON values unquoted.
    /// </summary>
    private static bool StartsLater(ReadOnlySpan<byte> text)
    {
        for (int line = 0; line < MostLinesAbove && text.IndexOf((byte)'\n') is >= 0 and int end; line++)
        {
            if (text[..end].IndexOf((byte)'\t') >= 0)
                return false;
            if (OtherDocuments.IsJson(text = SkipBlanks(text[end..])))
                return true;
        }
        return false;
    }

    /// <summary>
    /// JavaScript, Python's repr and the like: a comment, a bracket alone on its line, or a key with the wrong quotes.
    /// </summary>
    private static bool IsLoose(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'/', (byte)'/' or (byte)'*', ..] or [(byte)'[' or (byte)'{', (byte)'\r' or (byte)'\n', ..])
            return true;
        while (text is [(byte)'[', ..])
            text = SkipBlanks(text[1..]);
        return text is [(byte)'{', ..] && text.IndexOfAny(":,}"u8) is > 0 and int end && text[end] == ':';
    }
}
