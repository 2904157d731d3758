namespace DataCleaner.Formats.Structured;

/// <summary>
/// A number as programs write it: perhaps a minus, digits with no needless zero in front, perhaps decimals.
/// </summary>
/// <param name="Digits">From the first that is not zero.</param>
internal readonly record struct PlainNumber(bool IsValid, int Digits, int Decimals, bool IsNegativeZero)
{
    [MethodImpl(Hot)]
    public static PlainNumber Of(ReadOnlySpan<byte> text)
    {
        bool isNegative = text is [(byte)'-', ..];
        text = isNegative ? text[1..] : text;
        int point = -1,
            digits = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] == '.' && point < 0)
                point = at;
            else if ((uint)(text[at] - '0') > 9)
                return default;
            else if (digits > 0 || text[at] != '0')
                digits++;
        }
        int whole = point < 0 ? text.Length : point;
        return whole == 0 || point == text.Length - 1 || (whole > 1 && text[0] == '0')
            ? default
            : new(true, digits, point < 0 ? 0 : text.Length - point - 1, isNegative && digits == 0);
    }
}
