using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings;

/// <summary>
/// Windows-1252, which is used for stray bytes and for files with too little evidence for another encoding.
/// </summary>
internal static class WesternText
{
    private const int LongRun = 4;

    // Letters in Mac Roman and the DOS code pages, and lead bytes in Shift-JIS; rare signs in Windows-1252.
    private const string RareSigns = "‚ƒ„†‡ˆ‰‹˜›ŠŒŽŸ";

    private static readonly string UpperHalf = CodePages.UpperHalf(CodePages.Western);

    public static char CharacterOf(byte value) => value < 0x80 ? (char)value : UpperHalf[value - 0x80];

    /// <summary>Whether text that was decoded as Windows-1252 shows signs of being in another encoding.</summary>
    public static bool IsDoubtful(string text)
    {
        int run = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char here = text[i],
                before = i > 0 ? text[i - 1] : ' ',
                after = i + 1 < text.Length ? text[i + 1] : ' ';
            run =
                here < 0x80 ? 0
                : here == Characters.NoBreakSpace ? run
                : run + 1;
            if (here < 0x80)
                continue;
            bool isUndefined = here < 0xA0;
            bool isOutOfPlace =
                RareSigns.IndexOf(here) >= 0
                && ((char.IsLower(before) && char.IsLower(after)) || after is '\u00A0' or '\u00AD');
            if (isUndefined || isOutOfPlace || run >= LongRun)
                return true;
        }
        return false;
    }
}
