namespace DataCleaner.Text;

/// <summary>The invisible characters that a script or an emoji needs, and where.</summary>
internal static class ScriptNeeds
{
    private const int GraphemeJoiner = 0x34F,
        OghamSpace = 0x1680,
        MongolianVowelSeparator = 0x180E,
        NonJoiner = 0x200C,
        Joiner = 0x200D,
        NarrowNoBreakSpace = 0x202F,
        WordJoiner = 0x2060,
        IdeographicSpace = 0x3000,
        EmojiStyle = 0xFE0F;

    public const int BlackFlag = 0x1F3F4;

    public static bool IsFlagTag(int codePoint) => codePoint is >= 0xE0020 and <= 0xE007F;

    /// <summary>
    /// Marks and embeddings, which order right-to-left text. Overrides disguise text, and are not among them.
    /// </summary>
    public static bool IsDirectionMark(int codePoint) =>
        codePoint is 0x61C or 0x200E or 0x200F or (>= 0x202A and <= 0x202C) or (>= 0x2066 and <= 0x2069);

    public static bool HasRightToLeft(string text) =>
        text.Any(character => character >= 0x590 && Scripts.Of(character) is Script.Hebrew or Script.Arabic);

    /// <param name="before">The nearest character before it that is not a gremlin, or -1.</param>
    /// <param name="after">The nearest character after it that is not a gremlin, or -1.</param>
    public static bool IsNeeded(int gremlin, int before, int after) =>
        gremlin switch
        {
            Joiner when (IsPictograph(before) || before == EmojiStyle) && IsPictograph(after) => true,
            Joiner or NonJoiner => ShapesWord(gremlin, Scripts.Of(before), Scripts.Of(after)),
            Characters.ZeroWidthSpace or WordJoiner =>
                before > ' ' && after > ' ' && (HasNoSpaces(before) || HasNoSpaces(after)),
            NarrowNoBreakSpace or MongolianVowelSeparator => after is >= 0x1800 and <= 0x18AF,
            GraphemeJoiner => Characters.IsMark(after) || Scripts.Of(before) == Script.Hebrew,
            0x115F or 0x1160 or 0x3164 or 0xFFA0 => IsJamo(before) || IsJamo(after),
            0x17B4 or 0x17B5 => before is >= 0x1780 and <= 0x17FF,
            IdeographicSpace => Scripts.Of(before) == Script.EastAsian && Scripts.Of(after) == Script.EastAsian,
            OghamSpace => before is > OghamSpace and <= 0x169C && after is > OghamSpace and <= 0x169C,
            >= 0x1BCA0 and <= 0x1D17A => before >> 8 == gremlin >> 8 || after >> 8 == gremlin >> 8,
            _ => false,
        };

    // A joiner may end a word, as in Malayalam, or start one, to show a letter's joined form.
    private static bool ShapesWord(int joiner, Script left, Script right) =>
        (left is Script.Arabic or Script.Indic && right != Script.Latin)
        || (right == Script.Arabic && left == Script.None && joiner == Joiner)
        || (left > Script.Latin && right > Script.Latin);

    /// <summary>Thai, Lao, Tibetan, Myanmar, Khmer, the Tai scripts, Balinese and Javanese.</summary>
    private static bool HasNoSpaces(int codePoint) =>
        codePoint
            is (>= 0xE00 and <= 0x109F)
                or (>= 0x1780 and <= 0x17FF)
                or (>= 0x1950 and <= 0x1B7F)
                or (>= 0xA980 and <= 0xAADF);

    private static bool IsJamo(int codePoint) =>
        codePoint
            is (>= 0x1100 and <= 0x11FF)
                or (>= 0x3131 and <= 0x318E)
                or (>= 0xA960 and <= 0xA97F)
                or (>= 0xD7B0 and <= 0xD7FF)
                or (>= 0xFFA1 and <= 0xFFDC);

    private static bool IsPictograph(int codePoint) =>
        codePoint is (>= 0x2190 and <= 0x2BFF) or (>= 0x1F000 and <= 0x1FAFF);
}
