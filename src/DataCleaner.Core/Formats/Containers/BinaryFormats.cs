using DataCleaner.Text;

namespace DataCleaner.Formats.Containers;

/// <summary>Recognises files that are not text.</summary>
internal static class BinaryFormats
{
    public const string Workbook =
        "a workbook, which cannot be read as text. Read the workbook itself, or save it as CSV";

    private const string Export = ". Export its data as delimited text";
    private const string Unpack = ". Unpack it first; only gzip and zip are read directly";
    private const int SampleBytes = 8 << 10;

    /// <summary>What the file seems to be and what to do about it, or null if it is text.</summary>
    public static string? Describe(ReadOnlySpan<byte> sample, bool isWideText, bool encodingIsGiven)
    {
        sample = sample[..Math.Min(sample.Length, SampleBytes)];
        if (sample.StartsWith("%PDF-"u8))
            return "a PDF document" + Export;

        int controls = 0,
            nuls = sample.Count((byte)0);
        uint kinds = 0;
        foreach (byte value in sample)
        {
            if (value is > 0 and < 0x20 && (char)value is not ('\t' or '\n' or '\r'))
            {
                controls++;
                kinds |= 1u << value;
            }
        }

        // A header may well start with "PAR1" or "RIFF", so a signature counts only beside other bytes than text has.
        bool isUtf8 = Utf8Text.ValidLength(sample) >= sample.Length - 3;
        if ((controls + nuls > 0 || !isUtf8) && BySignature(sample) is { } known)
            return known;
        if (isWideText || encodingIsGiven || sample.Length < 32)
            return null;
        bool isNoise = !isUtf8 && Bits.Count(kinds) >= 6 && (controls + nuls) * 16 > sample.Length;
        bool hasNoText = (controls + nuls) * 10 > sample.Length * 9 && sample.IndexOfAny((byte)'\n', (byte)'\r') < 0;
        return isNoise || hasNoText ? "a binary file. If it is text, give its -Encoding" : null;
    }

    public static bool IsGzip(ReadOnlySpan<byte> start) => Has(start, "\u001F\u008B");

    public static bool IsZip(ReadOnlySpan<byte> start) => Has(start, "PK\u0003\u0004") || Has(start, "PK\u0005\u0006");

    public static bool IsCompoundFile(ReadOnlySpan<byte> start) => Has(start, "\u00D0\u00CF\u0011\u00E0");

    private static string? BySignature(ReadOnlySpan<byte> start)
    {
        if (IsCompoundFile(start))
            return "an .xls workbook or another old Office file, which cannot be read as text or from inside an archive";
        if (
            Has(start, "\u0089PNG")
            || Has(start, "\u00FF\u00D8\u00FF")
            || Has(start, "GIF87a")
            || Has(start, "GIF89a")
            || Has(start, "II*\0")
            || Has(start, "MM\0*")
            || Has(start, "WEBP", 8)
            || (Has(start, "BM") && Has(start, "\0\0\0\0", 6))
        )
        {
            return "an image. Give the path of a table, such as a .csv file";
        }
        if (Has(start, "SQLite format 3"))
            return "a SQLite database" + Export;
        if (Has(start, "Standard Jet DB", 4) || Has(start, "Standard ACE DB", 4))
            return "an Access database" + Export;
        if (Has(start, "PAR1\u0015"))
            return "a Parquet file, which cannot be read as text or from inside an archive. Unpack it, and read it as a table";
        if (Has(start, "ARROW1\0"))
            return "an Arrow file" + Export;
        if (Has(start, "\u007FELF") || Has(start, "MZ\u0090\0"))
            return "a program. Give the path of a table, such as a .csv file";
        if (Has(start, "ustar\0", 257) || Has(start, "ustar  \0", 257))
            return "a tar archive" + Unpack;
        if (IsGzip(start) || IsZip(start))
            return "an archive inside an archive. Unpack the outer one first";
        bool isPacked =
            Has(start, "7z\u00BC\u00AF")
            || Has(start, "1AY&SY", 4)
            || Has(start, "\u00FD7zXZ")
            || Has(start, "(\u00B5/\u00FD")
            || Has(start, "Rar!\u001A");
        return isPacked ? "a 7z, bzip2, xz, Zstandard or RAR archive" + Unpack : null;
    }

    private static bool Has(ReadOnlySpan<byte> bytes, string signature, int offset = 0)
    {
        for (int i = 0; i < signature.Length; i++)
        {
            if (offset + i >= bytes.Length || bytes[offset + i] != signature[i])
                return false;
        }
        return true;
    }
}
