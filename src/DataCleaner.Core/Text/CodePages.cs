namespace DataCleaner.Text;

public static class CodePages
{
    public const int Utf8 = 65001,
        Utf16 = 1200,
        Utf16BigEndian = 1201,
        Utf32 = 12000,
        Utf32BigEndian = 12001,
        Western = 1252,
        Latin1 = 28591;

    static CodePages() => RegisterCodePages();

    internal static Encoding Ansi => Get(CultureInfo.CurrentCulture.TextInfo.ANSICodePage);

    public static Encoding Get(int codePage) => Encoding.GetEncoding(codePage);

    /// <summary>The encoding with a web name, a PowerShell name or a code page number; null if there is none.</summary>
    public static Encoding? Find(string name)
    {
        string plain = name.Replace("-", "").Replace("_", "").ToUpperInvariant();
        try
        {
            return plain switch
            {
                "UTF8" or "UTF8NOBOM" or "65001" => new UTF8Encoding(false),
                "UTF8BOM" => new UTF8Encoding(true),
                "UTF16" or "UTF16LE" => Get(Utf16),
                "UTF16BE" or "BIGENDIANUNICODE" => Get(Utf16BigEndian),
                "UTF32" or "UTF32LE" => Get(Utf32),
                "UTF32BE" or "BIGENDIANUTF32" => Get(Utf32BigEndian),
                "ANSI" => Ansi,
                "DEFAULT" => new DefaultEncoding(),
                "OEM" => Get(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                "MACROMAN" => Get(10000),
                "LATIN1" => Get(Latin1),
                _ when int.TryParse(
                        plain.Replace("CP", ""),
                        NumberStyles.None,
                        CultureInfo.InvariantCulture,
                        out int number
                    )
                        && number > 0 => Get(number),
                _ => Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>
    /// Text that is labelled ISO-8859-1 is read as Windows-1252, because its bytes 80 to 9F are in practice letters and
    /// not controls.
    /// </summary>
    internal static Encoding AsRead(Encoding encoding) => encoding.CodePage == Latin1 ? Get(Western) : encoding;

    /// <summary>The characters of bytes 0x80 to 0xFF in a single-byte code page.</summary>
    internal static string UpperHalf(int codePage)
    {
        byte[] bytes = new byte[0x80];
        for (int i = 0; i < bytes.Length; i++)
            bytes[i] = (byte)(0x80 + i);
        return Get(codePage).GetString(bytes);
    }
}
