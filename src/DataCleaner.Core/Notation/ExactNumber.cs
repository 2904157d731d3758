using DataCleaner.Text;
using static DataCleaner.Notation.WrittenNumber;
using static DataCleaner.Text.Utf8Bytes;

namespace DataCleaner.Notation;

/// <summary>
/// A decimal number of any size, with no rounding. It allocates memory only if it has over 19 digits.
/// </summary>
internal readonly struct ExactNumber
{
    private const int HeadDigits = 19;
    private const long LargestExponent = 100_000_000_000_000_000;

    // The number is 0.[head][tail] times ten to the exponent. The head has all its 19 digits unless it is 0.
    private readonly ulong _head;
    private readonly long _exponent;
    private readonly string? _tail;

    [MethodImpl(Inline)]
    private ExactNumber(int sign, ulong head, long exponent, string? tail = null) =>
        (Sign, _head, _exponent, _tail) = (sign, head, exponent, tail);

    public static ExactNumber NaN => new(0, 1, 0);

    public int Sign { get; }

    public bool IsNaN => Sign == 0 && _head != 0;

    /// <summary>Equal for equal numbers, however they are written.</summary>
    public ulong Identity
    {
        [MethodImpl(Inline)]
        get =>
            Hash.Mix(_head) + Hash.Mix(Hash.Mix((ulong)((_exponent * 4) + Sign + 2)))
            ^ (_tail is null ? 0 : Hash.Of(Utf8Text.Encode(_tail)));
    }

    private static readonly ulong[] Powers = MakePowers();

    public static ExactNumber Infinity(int sign) => new(sign, 0, long.MaxValue / 8);

    [MethodImpl(Inline)]
    public static ExactNumber Of(long value)
    {
        if (value == 0)
            return default;
        ulong size = (ulong)Math.Abs(value);
        int digits = ((Bits.Highest(size) + 1) * 1233) >> 12;
        digits += size >= Powers[digits] ? 1 : 0;
        return new(Math.Sign(value), size * Powers[HeadDigits - digits], digits);
    }

    /// <summary>Reads a sign, digits, a fraction and an exponent, as XML Schema writes them.</summary>
    /// <param name="isWhole">Whether to refuse a fraction or an exponent.</param>
    [MethodImpl(Hot)]
    public static bool TryRead(ReadOnlySpan<byte> text, bool isWhole, out ExactNumber number, byte point = Point)
    {
        number = default;
        int start = text is [(byte)'-' or (byte)'+', ..] ? 1 : 0,
            at = start,
            significant = 0,
            pointAt = -1;
        long exponent = 0;
        ulong head = 0;
        for (; at < text.Length; at++)
        {
            uint digit = (uint)(text[at] - '0');
            if (digit > 9)
            {
                if (text[at] != point || pointAt >= 0 || isWhole)
                    break;
                (pointAt, exponent) = (at, significant);
            }
            else if (significant == 0 && digit == 0)
            {
                exponent -= pointAt >= 0 ? 1 : 0;
            }
            else if (++significant <= HeadDigits)
            {
                head = (head * 10) + digit;
            }
        }
        long power = 0;
        if (
            at - start == (pointAt < 0 ? 0 : 1)
            || (at < text.Length && (isWhole || !TryReadExponent(text[at..], out power)))
        )
        {
            return false;
        }

        if (significant > 0)
        {
            number = new ExactNumber(
                text[0] == '-' ? -1 : 1,
                head * Powers[Math.Max(0, HeadDigits - significant)],
                (pointAt < 0 ? significant : exponent) + power,
                significant > HeadDigits ? TailOf(text[start..at], significant - HeadDigits) : null
            );
        }
        return true;
    }

    /// <summary>Not for <see cref="NaN"/>, which has no order.</summary>
    [MethodImpl(Inline)]
    public int CompareTo(in ExactNumber other) =>
        Sign != other.Sign ? Sign - other.Sign
        : _exponent != other._exponent ? (_exponent > other._exponent ? Sign : -Sign)
        : _head != other._head ? (_head > other._head ? Sign : -Sign)
        : Sign * Math.Sign(string.CompareOrdinal(_tail, other._tail));

    private static bool TryReadExponent(ReadOnlySpan<byte> text, out long power)
    {
        power = 0;
        int start = text is [_, (byte)'-' or (byte)'+', ..] ? 2 : 1;
        if ((text[0] | 0x20) != 'e' || start == text.Length)
            return false;
        foreach (byte digit in text[start..])
        {
            if (!IsDigit(digit) || (power = (power * 10) + digit - '0') > LargestExponent)
                return false;
        }
        power = text[1] == '-' ? -power : power;
        return true;
    }

    private static string? TailOf(ReadOnlySpan<byte> written, int count)
    {
        string digits = string.Concat(written.ToArray().Where(IsDigit).Select(digit => (char)digit));
        return digits[^count..].TrimEnd('0') is { Length: > 0 } tail ? tail : null;
    }

    private static ulong[] MakePowers()
    {
        ulong[] powers = new ulong[HeadDigits + 1];
        for (int i = 0; i < powers.Length; i++)
            powers[i] = i == 0 ? 1 : powers[i - 1] * 10;
        return powers;
    }
}
