namespace DataCleaner.Text;

/// <summary>Writing systems, distinguished only as finely as the checks need.</summary>
internal enum Script
{
    None,
    Latin,
    Greek,
    Cyrillic,
    Armenian,
    Hebrew,
    Arabic,

    /// <summary>The scripts of South and South-East Asia, Tibetan and Mongolian.</summary>
    Indic,
    Georgian,
    Ethiopic,
    EastAsian,
    Other,
}

internal static class Scripts
{
    /// <summary>
    /// The script of a letter or a mark; <see cref="Script.None"/> for anything else, and for letter-like signs such as
    /// º.
    /// </summary>
    public static Script Of(int codePoint) =>
        !Characters.IsLetter(codePoint) && !Characters.IsMark(codePoint)
            ? Script.None
            : codePoint switch
            {
                0xAA
                or 0xB5
                or 0xBA
                or 0x207F
                or (>= 0x2B0 and <= 0x2FF)
                or (>= 0xFE00 and <= 0xFE0F)
                or (>= 0x2100 and <= 0x214F) => Script.None,
                <= 0x36F or (>= 0x1E00 and <= 0x1EFF) or (>= 0xFB00 and <= 0xFB06) => Script.Latin,
                <= 0x3FF or (>= 0x1F00 and <= 0x1FFF) => Script.Greek,
                <= 0x52F => Script.Cyrillic,
                <= 0x58F => Script.Armenian,
                <= 0x5FF => Script.Hebrew,
                <= 0x8FF or (>= 0xFB50 and <= 0xFEFC) => Script.Arabic,
                <= 0x109F or (>= 0x1780 and <= 0x18AF) => Script.Indic,
                <= 0x10FF => Script.Georgian,
                >= 0x1200 and <= 0x137F => Script.Ethiopic,
                (>= 0x3000 and <= 0x9FFF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xFF21 and <= 0xFF9F) => Script.EastAsian,
                _ => Script.Other,
            };
}
