using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Cells;

/// <summary>
/// Writes a stored number to Excel's 15 digits, so that <c>1.1000000000000001</c> is the 1.1 that was typed. It
/// works on the digits, which is quicker than a round trip through a double and the same on every runtime.
/// </summary>
internal static class NumberText
{
    private const int Precision = 15,
        MostLeadingZeros = 3,
        LargestExponent = 400;

    /// <summary>Writes a number, as a code if it is a whole one and has such a format.</summary>
    [MethodImpl(Inline)]
    public static bool TryAppend(ReadOnlySpan<byte> stored, CodeFormat? code, ByteBuffer target)
    {
        int start = target.Length;
        if (!TryAppend(stored, target))
            return false;
        if (code is not null && IsWhole(target.Span[start..]))
            code.Apply(target, start);
        return true;
    }

    /// <returns>False if the text is no number.</returns>
    [MethodImpl(Hot)]
    public static bool TryAppend(ReadOnlySpan<byte> stored, ByteBuffer target)
    {
        bool isNegative = stored is [(byte)'-', ..];
        ReadOnlySpan<byte> unsigned = stored is [(byte)'-' or (byte)'+', ..] ? stored[1..] : stored;

        // Digits past the fifteenth of a whole number come from a library, and may be part of an id.
        if (unsigned is [not (byte)'0', ..] && IsWhole(unsigned))
        {
            target.Append(isNegative ? stored : unsigned);
            return true;
        }

        Span<byte> digits = stackalloc byte[Precision + 1];
        if (!TryParse(unsigned, digits, out int count, out int point))
            return false;
        count = Round(digits, count, ref point);
        if (isNegative && count > 0)
            target.Append((byte)'-');
        Write(digits[..count], count == 0 ? 1 : point, target);
        return true;
    }

    [MethodImpl(Inline)]
    private static bool IsWhole(ReadOnlySpan<byte> text)
    {
        int at = 0;
        while (at < text.Length && Utf8Bytes.IsDigit(text[at]))
            at++;
        return at == text.Length;
    }

    /// <summary>The number is 0.<paramref name="digits"/> times ten to the <paramref name="point"/>.</summary>
    [MethodImpl(Hot)]
    private static bool TryParse(ReadOnlySpan<byte> text, Span<byte> digits, out int count, out int point)
    {
        int at = count = point = 0;
        bool isFraction = false;
        for (; at < text.Length; at++)
        {
            if (text[at] == '.' && !isFraction)
            {
                isFraction = true;
                continue;
            }
            if (!Utf8Bytes.IsDigit(text[at]))
                break;
            bool isLeadingZero = count == 0 && text[at] == '0';
            point += (isFraction ? 0 : 1) - (isLeadingZero ? 1 : 0);
            if (!isLeadingZero && count < digits.Length)
                digits[count++] = text[at];
        }
        if (at == (isFraction ? 1 : 0))
            return false;
        if (at == text.Length)
            return true;

        ReadOnlySpan<byte> exponent = text[(at + 1)..];
        int size = XmlText.Number(exponent is [(byte)'-' or (byte)'+', ..] ? exponent[1..] : exponent);
        point += exponent is [(byte)'-', ..] ? -size : size;
        return text[at] is (byte)'E' or (byte)'e' && size is >= 0 and <= LargestExponent;
    }

    /// <returns>How many digits are left, without zeros at the end.</returns>
    [MethodImpl(Inline)]
    private static int Round(Span<byte> digits, int count, ref int point)
    {
        bool roundsUp = count > Precision && digits[Precision] >= '5';
        count = Math.Min(count, Precision);
        while (count > 0 && digits[count - 1] == (roundsUp ? '9' : '0'))
            count--;
        if (roundsUp && count == 0)
            (digits[0], count, point) = ((byte)'1', 1, point + 1);
        else if (roundsUp)
            digits[count - 1]++;
        return count;
    }

    [MethodImpl(Hot)]
    private static void Write(ReadOnlySpan<byte> digits, int point, ByteBuffer target)
    {
        if (point >= digits.Length)
        {
            target.Append(digits);
            target.Reserve(point - digits.Length).Fill((byte)'0');
            target.Length += point - digits.Length;
        }
        else if (point > 0)
        {
            target.Append(digits[..point]);
            target.Append((byte)'.');
            target.Append(digits[point..]);
        }
        else if (point >= -MostLeadingZeros)
        {
            target.Append("0.000"u8[..(2 - point)]);
            target.Append(digits);
        }
        else
        {
            Write(digits, 1, target);
            target.Append(("E-" + (1 - point).ToString("00", CultureInfo.InvariantCulture)).AsSpan());
        }
    }
}
