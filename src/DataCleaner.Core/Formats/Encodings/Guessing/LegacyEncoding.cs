using DataCleaner.Text;
using static DataCleaner.Formats.Encodings.Guessing.Languages;

namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>A code page that can be guessed.</summary>
/// <param name="Rarity">The evidence, in bits, that it needs to be preferred to Windows-1252.</param>
/// <param name="Natives">The languages that it was made for.</param>
/// <param name="Guests">Others, whose names it can often spell.</param>
internal sealed record LegacyEncoding(int CodePage, string Name, double Rarity, Language[] Natives, Language[] Guests)
{
    private static readonly Language[] WesternGuests = [Czech, Croatian, Slovene, Hungarian, Turkish, Estonian],
        Neighbours = [English, German, French, Spanish, Swedish];

    /// <summary>If several code pages decode a file in the same way, the first in this list is chosen.</summary>
    public static IReadOnlyList<LegacyEncoding> All { get; } =
    [
        new(CodePages.Western, "Windows-1252", 0, Western, WesternGuests),
        new(1250, "Windows-1250", 9, Central, Neighbours),
        new(1251, "Windows-1251", 10, Cyrillic, [English]),
        new(1253, "Windows-1253", 12, [Greek], [English]),
        new(1254, "Windows-1254", 10, [Turkish], Neighbours),
        new(1255, "Windows-1255", 12, [Hebrew], [English]),
        new(1256, "Windows-1256", 12, [Arabic, Persian, Urdu], [English, French]),
        new(1257, "Windows-1257", 10, [Lithuanian, Latvian, Estonian], [Polish, .. Neighbours]),
        new(874, "Windows-874", 13, [Thai], [English]),
        new(932, "Shift-JIS", 11, [Japanese, HalfWidthKana], [English]),
        new(936, "GBK", 11, [SimplifiedChinese], [English, TraditionalChinese]),
        new(950, "Big5", 12, [TraditionalChinese], [English]),
        new(949, "Korean 949", 11, [Korean], [English]),
        new(10000, "Mac Roman", 10, Western, []),
        new(850, "OEM 850", 11, Western, []),
        new(866, "OEM 866", 12, [Russian, Ukrainian, Belarusian, Bulgarian], [English]),
    ];

    public Encoding Encoding { get; } = CodePages.Get(CodePage);

    public bool IsLatin => CodePage is CodePages.Western or 1250 or 1254 or 1257 or 850 or 10000;

    public bool IsWestern => CodePage == CodePages.Western;

    /// <summary>Decodes bytes, and gives U+FFFD for those that are not valid.</summary>
    public Encoding Decoder() =>
        Encoding.GetEncoding(CodePage, EncoderFallback.ReplacementFallback, new DuplicateCodeFallback(CodePage));
}
