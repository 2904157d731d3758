using DataCleaner.Text;
using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Notation;

/// <summary>A number as it is written: <c>-1,234.5</c>, <c>(12)</c>, <c>$4</c>, <c>1e-3</c>, <c>12 oz</c>.</summary>
internal struct WrittenNumber
{
    public const byte Point = (byte)'.',
        Comma = (byte)',';

    private const int LongestPrefix = 5;
    private const ulong RoomForDigit = 1_000_000_000_000_000_000;

    private static ReadOnlySpan<double> PowersOfTen =>
        [
            1e0,
            1e1,
            1e2,
            1e3,
            1e4,
            1e5,
            1e6,
            1e7,
            1e8,
            1e9,
            1e10,
            1e11,
            1e12,
            1e13,
            1e14,
            1e15,
            1e16,
            1e17,
            1e18,
            1e19,
            1e20,
            1e21,
            1e22,
        ];

    public double Value;

    /// <summary>Where the digits lie, with their marks and exponent.</summary>
    public int Start,
        End;
    public int IntegerDigits,
        Decimals;
    public byte DecimalMark;

    /// <summary>The mark between thousands; a space for every kind of space, and 0 for none.</summary>
    public byte GroupMark;
    public bool IsNegative,
        HasExponent,
        HasLeadingZero;
    public string? Unit;

    public readonly bool IsWhole => Value == Math.Floor(Value);

    public static byte Other(byte mark) => mark == Point ? Comma : Point;

    [MethodImpl(Hot)]
    public static bool TryRead(ReadOnlySpan<byte> text, byte decimalMark, out WrittenNumber number)
    {
        number = new WrittenNumber { DecimalMark = decimalMark };
        int at = 0;
        if (text.IsEmpty || (!IsDigit(text[0]) && !number.ReadPrefix(ref text, ref at)))
            return false;

        ulong digits = 0;
        int scale = 0,
            inGroup;
        for (number.Start = at; ; at++)
        {
            inGroup = ReadDigits(text, at, ref digits, out int dropped);
            (at, scale) = (at + inGroup, scale + dropped);
            number.IntegerDigits += inGroup;
            if (at == text.Length || text[at] == decimalMark || !number.StepsOverGroupMark(text, ref at, inGroup))
                break;
        }
        if (number.GroupMark != 0 && inGroup != 3)
            return false;
        if (at + 1 < text.Length && text[at] == decimalMark && IsDigit(text[at + 1]))
        {
            number.Decimals = ReadDigits(text, at + 1, ref digits, out int dropped);
            (at, scale) = (at + 1 + number.Decimals, scale + dropped - number.Decimals);
        }
        if (number.IntegerDigits + number.Decimals == 0)
            return false;

        scale += at < text.Length ? number.ReadExponent(text, ref at) : 0;
        number.End = at;
        number.HasLeadingZero = number.IntegerDigits > 1 && text[number.Start] == '0';
        double power =
            Math.Abs(scale) < PowersOfTen.Length ? PowersOfTen[Math.Abs(scale)] : Math.Pow(10, Math.Abs(scale));
        number.Value = (scale < 0 ? digits / power : digits * power) * (number.IsNegative ? -1 : 1);
        return Math.Abs(number.Value) <= double.MaxValue
            && (
                at == text.Length || (number.Unit is null && (number.Unit = Units.Named(text[at..], false)) is not null)
            );
    }

    /// <summary>
    /// Reads only the commonest form, more quickly: a minus sign, up to 15 digits with no leading zero, and a point.
    /// </summary>
    [MethodImpl(Inline)]
    public static bool TryReadPlain(ReadOnlySpan<byte> text, out double value, out bool isWhole)
    {
        const int Longest = 15;
        (value, isWhole) = (0, true);
        if (text.IsEmpty || text.Length > Longest)
            return false;

        int start = text[0] == '-' ? 1 : 0,
            point = -1;
        long digits = 0;
        for (int at = start; at < text.Length; at++)
        {
            if (IsDigit(text[at]))
                digits = (digits * 10) + (text[at] - '0');
            else if (text[at] == Point && point < 0)
                point = at;
            else
                return false;
        }

        int end = point < 0 ? text.Length : point;
        if (end == start || point == text.Length - 1 || (text[start] == '0' && end > start + 1))
            return false;

        isWhole = point < 0;
        value = (isWhole ? digits : digits / PowersOfTen[text.Length - point - 1]) * (1 - (2 * start));
        return true;
    }

    /// <summary>The same digits with no unit and the given marks. None is rounded.</summary>
    public readonly string Rewrite(ReadOnlySpan<byte> text, byte decimalMark, byte groupMark = 0)
    {
        var plain = new StringBuilder(IsNegative ? "-" : "");
        int left = IntegerDigits;
        foreach (byte value in text[Start..End])
        {
            if (left > 0 && !IsDigit(value))
                continue;
            plain.Append((char)(value == DecimalMark ? decimalMark : value));
            if (--left > 0 && left % 3 == 0 && groupMark != 0)
                plain.Append((char)groupMark);
        }
        return plain.ToString();
    }

    /// <summary>The unit as it is spelled, with a 1 for the number: <c>$1</c>, <c>1 oz.</c></summary>
    public readonly string Frame(ReadOnlySpan<byte> text) =>
        Unit is null
            ? "1"
            : Utf8Text.Decode(text[..Start]).Trim('(', '-', '+', '−', '–')
                + "1"
                + Utf8Text.Decode(text[End..]).TrimEnd(')');

    /// <summary>Adds a run of digits to the first nineteen significant ones, and returns how many there were.</summary>
    [MethodImpl(Inline)]
    private static int ReadDigits(ReadOnlySpan<byte> text, int start, ref ulong digits, out int dropped)
    {
        int at = start;
        dropped = 0;
        for (; (uint)at < (uint)text.Length && IsDigit(text[at]); at++)
        {
            if (digits < RoomForDigit)
                digits = (digits * 10) + (uint)(text[at] - '0');
            else
                dropped++;
        }
        return at - start;
    }

    private bool ReadPrefix(scoped ref ReadOnlySpan<byte> text, ref int at)
    {
        if (text is [(byte)'(', _, .., (byte)')'])
        {
            text = text[..^1];
            (at, IsNegative) = (1, true);
        }
        bool hasSign = IsNegative || ReadSign(text, ref at);
        int end = at;
        while (
            end < text.Length
            && end - at <= LongestPrefix
            && !IsDigit(text[end])
            && (char)text[end] is not ('-' or '.' or ',')
        )
        {
            end++;
        }

        if (end == at)
            return true;
        if (end == text.Length || end - at > LongestPrefix || (Unit = Units.Named(text[at..end], true)) is null)
            return false;
        at = end;
        _ = hasSign || ReadSign(text, ref at);
        return true;
    }

    private bool ReadSign(ReadOnlySpan<byte> text, ref int at)
    {
        ReadOnlySpan<byte> rest = text[at..];
        int length =
            rest is [(byte)'-' or (byte)'+', ..] ? 1
            : rest.StartsWith("−"u8) || rest.StartsWith("–"u8) ? 3
            : 0;
        IsNegative = length > 0 && rest[0] != '+';
        at += length;
        return length > 0;
    }

    /// <summary>Groups have three digits, but in India those before the last have two.</summary>
    private bool StepsOverGroupMark(ReadOnlySpan<byte> text, ref int at, int inGroup)
    {
        ReadOnlySpan<byte> rest = text[at..];
        (byte mark, int length) =
            (char)rest[0] is '.' or ',' or ' ' or '\'' ? (rest[0], 1)
            : rest[0] < 0x80 ? ((byte)0, 0)
            : rest.StartsWith("\u00A0"u8) ? ((byte)' ', 2)
            : rest.StartsWith("\u202F"u8) || rest.StartsWith("\u2009"u8) ? ((byte)' ', 3)
            : rest.StartsWith("’"u8) ? ((byte)'\'', 3)
            : ((byte)0, 0);
        bool fits =
            GroupMark == 0
                ? inGroup is >= 1 and <= 3 && text[Start] != '0'
                : mark == GroupMark && (inGroup == 3 || (inGroup == 2 && mark == Comma));
        if (length == 0 || !fits || length == rest.Length || !IsDigit(rest[length]))
            return false;
        GroupMark = mark;
        at += length - 1;
        return true;
    }

    private int ReadExponent(ReadOnlySpan<byte> text, ref int at)
    {
        if ((text[at] | 0x20) != 'e')
            return 0;
        int start = at + (text[(at + 1)..] is [(byte)'-' or (byte)'+', ..] ? 2 : 1),
            end = start,
            exponent = 0;
        for (; end < text.Length && end - start < 3 && IsDigit(text[end]); end++)
            exponent = (exponent * 10) + text[end] - '0';
        if (end == start)
            return 0;
        (at, HasExponent) = (end, true);
        return text[start - 1] == '-' ? -exponent : exponent;
    }
}
