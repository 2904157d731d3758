namespace DataCleaner.Text;

/// <summary>Classes of character. The invisible ones are fixed tables, so that every runtime agrees.</summary>
public static class Characters
{
    public const int CarriageReturn = '\r',
        NoBreakSpace = 0xA0,
        SoftHyphen = 0xAD,
        ZeroWidthSpace = 0x200B;

    /// <summary>Unicode's White_Space property.</summary>
    [MethodImpl(Inline)]
    public static bool IsWhiteSpace(int codePoint) =>
        codePoint
            is (>= 0x09 and <= 0x0D)
                or 0x20
                or 0x85
                or 0xA0
                or 0x1680
                or (>= 0x2000 and <= 0x200A)
                or 0x2028
                or 0x2029
                or 0x202F
                or 0x205F
                or 0x3000;

    /// <summary>
    /// Controls, white space and default-ignorable characters, except for space, tab, line feed and variation
    /// selectors.
    /// </summary>
    [MethodImpl(Hot)]
    public static bool IsGremlin(int codePoint) =>
        codePoint
            is (>= 0 and < 0x20 and not ('\t' or '\n'))
                or (>= 0x7F and <= 0xA0)
                or 0xAD
                or 0x34F
                or 0x61C
                or 0x115F
                or 0x1160
                or 0x1680
                or 0x17B4
                or 0x17B5
                or 0x180E
                or (>= 0x2000 and <= 0x200F)
                or (>= 0x2028 and <= 0x202F)
                or (>= 0x205F and <= 0x206F)
                or 0x3000
                or 0x3164
                or 0xFEFF
                or 0xFFA0
                or (>= 0xFFF0 and <= 0xFFF8)
                or (>= 0x1BCA0 and <= 0x1BCA3)
                or (>= 0x1D173 and <= 0x1D17A)
                or (>= 0xE0000 and <= 0xE00FF)
                or (>= 0xE01F0 and <= 0xE0FFF);

    [MethodImpl(Inline)]
    public static bool IsInvisible(int codePoint) => codePoint is ' ' or '\t' or '\n' || IsGremlin(codePoint);

    /// <summary>
    /// These controls are nearly always letters or signs that were misread, so a value that has one is not empty.
    /// </summary>
    [MethodImpl(Inline)]
    public static bool IsC1(int codePoint) => codePoint is >= 0x80 and < 0xA0;

    [MethodImpl(Inline)]
    public static bool IsBlank(int codePoint) => IsInvisible(codePoint) && !IsC1(codePoint);

    public static UnicodeCategory CategoryOf(int codePoint) =>
        codePoint <= char.MaxValue
            ? CharUnicodeInfo.GetUnicodeCategory((char)codePoint)
            : CharUnicodeInfo.GetUnicodeCategory(char.ConvertFromUtf32(codePoint), 0);

    public static bool IsLetter(int codePoint) =>
        codePoint >= 'A' && CategoryOf(codePoint) <= UnicodeCategory.OtherLetter;

    public static bool IsMark(int codePoint) =>
        codePoint >= 0x300
        && CategoryOf(codePoint) is >= UnicodeCategory.NonSpacingMark and <= UnicodeCategory.EnclosingMark;

    public static bool IsNumber(int codePoint) =>
        codePoint >= '0'
        && CategoryOf(codePoint) is >= UnicodeCategory.DecimalDigitNumber and <= UnicodeCategory.OtherNumber;

    /// <summary>Whether a value has a letter or a digit of any script.</summary>
    [MethodImpl(Hot)]
    public static bool HasLetterOrDigit(ReadOnlySpan<byte> value)
    {
        for (int index = 0; index < value.Length;)
        {
            int codePoint = Utf8Text.Next(value, ref index);
            bool found =
                codePoint < 0x80
                    ? Utf8Bytes.IsAsciiLetter(codePoint) || Utf8Bytes.IsDigit((byte)codePoint)
                    : (IsLetter(codePoint) || IsNumber(codePoint)) && !IsGremlin(codePoint);
            if (found)
                return true;
        }
        return false;
    }

    /// <summary>The text as it looks: trimmed, with each gremlin a space or nothing.</summary>
    public static string WithoutInvisibles(string value) =>
        string.Concat(
            TrimInvisible(value)
                .Select(character =>
                    !IsGremlin(character) ? character.ToString()
                    : IsWhiteSpace(character) ? " "
                    : ""
                )
        );

    /// <summary>The text without blank characters at its ends.</summary>
    public static string TrimInvisible(string text)
    {
        int start = -1,
            end = 0;
        for (int index = 0; index < text.Length;)
        {
            int at = index;
            if (IsBlank(Utf8Text.Next(text, ref index)))
                continue;
            start = start < 0 ? at : start;
            end = index;
        }
        return start < 0 ? "" : text[start..end];
    }
}
