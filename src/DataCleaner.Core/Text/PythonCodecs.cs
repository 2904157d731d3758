namespace DataCleaner.Text;

/// <summary>Python's names for encodings, which the frictionless program writes into data packages.</summary>
internal static class PythonCodecs
{
    // The encodings that .NET does not find by Python's name. If .NET lacks an extended form, the base form is used.
    private static readonly Dictionary<string, int> CodePageOf = new()
    {
        ["UTF8SIG"] = CodePages.Utf8,
        ["BIG5HKSCS"] = 950,
        ["EUCJIS2004"] = 51932,
        ["EUCJISX0213"] = 51932,
        ["SHIFTJIS2004"] = 932,
        ["SHIFTJISX0213"] = 932,
        ["CP273"] = 20273,
        ["CP424"] = 20424,
        ["MACCYRILLIC"] = 10007,
        ["MACGREEK"] = 10006,
        ["MACICELAND"] = 10079,
        ["MACLATIN2"] = 10029,
        ["MACTURKISH"] = 10081,
        ["HZ"] = 52936,
        ["ISO2022KR"] = 50225,
        ["ISO2022JP"] = 50220,
        ["ISO2022JP2"] = 50220,
        ["ISO2022JP2004"] = 50220,
        ["ISO2022JPEXT"] = 50220,
    };

    private static readonly string[] Unsupported =
        "ISO885910 ISO885914 ISO885916 CP856 CP1006 CP1125 HPROMAN8 KOI8T KZ1048 PTCP154 UTF7".Split(' ');

    /// <summary>The encoding with one of Python's names or one of the usual ones; null if there is none.</summary>
    public static Encoding? Find(string name) =>
        CodePages.Find(
            CodePageOf.TryGetValue(Plain(name), out int page) ? page.ToString(CultureInfo.InvariantCulture) : name
        ) ?? CodePages.Find(name.Replace('_', '-').Replace("iso8859", "iso-8859"));

    /// <summary>Whether Python has an encoding of this name, and .NET has none like it.</summary>
    public static bool IsUnsupported(string name) => Unsupported.Contains(Plain(name));

    private static string Plain(string name) => name.Replace("-", "").Replace("_", "").ToUpperInvariant();
}
