using System.Numerics;
using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Notation;

/// <summary>
/// A fraction, so that no sum, product or quotient is rounded or overflows. It allocates only past 18 digits.
/// It is not reduced: 1.50 stays 150/100, which keeps the decimals that were written.
/// </summary>
internal readonly struct Rational
{
    // Two numbers under this can be added in a long.
    private const long Limit = 4_000_000_000_000_000_000;
    private const int MostDecimals = 28;

    private static readonly BigInteger LargestDecimal = new(decimal.MaxValue);

    private readonly long _top,
        _bottom;
    private readonly Big? _big;

    /// <summary>Both have 18 digits at most, and <paramref name="bottom"/> is positive.</summary>
    [MethodImpl(Inline)]
    public Rational(long top, long bottom = 1) => (_top, _bottom) = (top, bottom);

    public Rational(BigInteger top, BigInteger bottom)
    {
        if (bottom.Sign < 0)
            (top, bottom) = (-top, -bottom);
        if (BigInteger.Abs(top) < Limit && bottom < Limit)
            (_top, _bottom) = ((long)top, (long)bottom);
        else
            _big = new(top, bottom);
    }

    public int Sign => _big?.Top.Sign ?? Math.Sign(_top);

    /// <summary>Equal for equal numbers, however they were written.</summary>
    public long Identity => _bottom == 1 ? _top : Reduced().Hash();

    private BigInteger Top => _big?.Top ?? _top;

    private BigInteger Bottom => _big?.Bottom ?? _bottom;

    public static Rational operator -(in Rational value) =>
        value._big is null ? new(-value._top, value._bottom) : new(-value.Top, value.Bottom);

    [MethodImpl(Inline)]
    public static Rational operator +(in Rational left, in Rational right) =>
        left._bottom == right._bottom && left._big is null && Math.Abs(left._top + right._top) < Limit
            ? new(left._top + right._top, left._bottom)
            : AddUnlike(left, right);

    public static Rational operator -(in Rational left, in Rational right) => left + -right;

    [MethodImpl(Hot)]
    public static Rational operator *(in Rational left, in Rational right) =>
        AreSmall(left, right) && Fits(left._top, right._top) && Fits(left._bottom, right._bottom)
            ? new(left._top * right._top, left._bottom * right._bottom)
            : new(left.Top * right.Top, left.Bottom * right.Bottom);

    /// <summary>The divisor must not be zero.</summary>
    public static Rational operator /(in Rational left, in Rational right) =>
        left
        * (
            right._big is null
                ? new Rational(right._bottom * Math.Sign(right._top), Math.Abs(right._top))
                : new Rational(right.Bottom, right.Top)
        );

    /// <summary>The remainder has the sign of the dividend, as in PowerShell.</summary>
    public static Rational operator %(in Rational left, in Rational right) =>
        left - ((left / right).Truncated() * right);

    /// <summary>Reads digits with a sign, a point and an exponent, as .NET writes a finite number.</summary>
    public static Rational Parse(string text)
    {
        int exponent = 0;
        if (text.IndexOfAny(['e', 'E']) is >= 0 and int mark)
            (text, exponent) = (text[..mark], int.Parse(text[(mark + 1)..], CultureInfo.InvariantCulture));
        if (text.IndexOf('.') is >= 0 and int point)
            (text, exponent) = (text.Remove(point, 1), exponent - (text.Length - point - 1));
        BigInteger digits = BigInteger.Parse(text, CultureInfo.InvariantCulture),
            power = BigInteger.Pow(10, Math.Abs(exponent));
        return exponent < 0 ? new(digits, power) : new(digits * power, BigInteger.One);
    }

    /// <summary>
    /// Reads what <see cref="AppendTo"/> wrote, and removes it from the start of <paramref name="packed"/>.
    /// </summary>
    public static Rational Read(scoped ref ReadOnlySpan<byte> packed)
    {
        long bottom = Packed.ReadNumber(ref packed);
        if (bottom == 0)
            return new(new BigInteger(Packed.Read(ref packed).ToArray()), new(Packed.Read(ref packed).ToArray()));
        long top = Packed.ReadNumber(ref packed);
        return new((top & 1) == 0 ? top >> 1 : -(top >> 1), bottom);
    }

    public void AppendTo(ByteBuffer target)
    {
        Packed.AppendNumber(target, _bottom);
        if (_big is null)
        {
            Packed.AppendNumber(target, (Math.Abs(_top) << 1) | (_top < 0 ? 1L : 0));
            return;
        }
        Packed.Append(target, _big.Top.ToByteArray());
        Packed.Append(target, _big.Bottom.ToByteArray());
    }

    [MethodImpl(Inline)]
    public int CompareTo(in Rational other) =>
        _bottom == other._bottom && _big is null ? _top.CompareTo(other._top)
        : AreSmall(this, other) && Fits(_top, other._bottom) && Fits(other._top, _bottom)
            ? (_top * other._bottom).CompareTo(other._top * _bottom)
        : CompareLarge(other);

    public Rational Truncated() => _big is null ? new(_top / _bottom) : new(Top / Bottom, BigInteger.One);

    /// <summary>A half goes to the even digit, as in .NET, unless <paramref name="awayFromZero"/>.</summary>
    [MethodImpl(Hot)]
    public Rational Round(int decimals, bool awayFromZero = false)
    {
        Rational power = decimals <= 15 ? new((long)Math.Pow(10, decimals)) : new(BigInteger.Pow(10, decimals), 1),
            scaled = (Sign < 0 ? -this : this) * power,
            whole = scaled.Truncated();
        int half = (scaled - whole).CompareTo(new Rational(1, 2));
        if (half > 0 || (half == 0 && (awayFromZero || !whole.Top.IsEven)))
            whole += new Rational(1);
        return (Sign < 0 ? -whole : whole) / power;
    }

    /// <summary>
    /// The nearest decimal. Null if the number is too large for one, or so small that most digits would be lost.
    /// </summary>
    public decimal? ToDecimal(out bool isExact)
    {
        isExact = true;
        if (_big is null && Math.Round(Math.Log10(_bottom)) is var places && (long)Math.Pow(10, places) == _bottom)
        {
            long size = Math.Abs(_top);
            return new decimal((int)size, (int)(size >> 32), 0, _top < 0, (byte)places);
        }

        int decimals = 0;
        BigInteger top = BigInteger.Abs(Top),
            digits = BigInteger.DivRem(top, Bottom, out BigInteger rest);
        for (; !rest.IsZero && decimals < MostDecimals && (digits + 1) * 10 < LargestDecimal; decimals++)
            digits = (digits * 10) + BigInteger.DivRem(rest * 10, Bottom, out rest);
        digits += rest * 2 >= Bottom ? 1 : 0;
        isExact = rest.IsZero;
        if (digits > LargestDecimal || (!isExact && digits < 1_000_000_000_000_000))
        {
            isExact = false;
            return null;
        }
        int[] bits = decimal.GetBits((decimal)digits);
        return new decimal(bits[0], bits[1], bits[2], Sign < 0, (byte)decimals);
    }

    public double ToDouble()
    {
        if (Sign == 0)
            return 0;
        int shift = 20 - (int)(BigInteger.Log10(BigInteger.Abs(Top)) - BigInteger.Log10(Bottom));
        BigInteger power = BigInteger.Pow(10, Math.Abs(shift)),
            digits = shift >= 0 ? Top * power / Bottom : Top / (Bottom * power);
        string text = FormattableString.Invariant($"{digits}e{-shift}");
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : Sign * double.PositiveInfinity;
    }

    public override string ToString() =>
        ToDecimal(out _)?.ToString(CultureInfo.InvariantCulture)
        ?? ToDouble().ToString("R", CultureInfo.InvariantCulture);

    [MethodImpl(Inline)]
    private static bool AreSmall(in Rational left, in Rational right) => left._big is null && right._big is null;

    /// <summary>Whether two such products can be added and stay under the limit.</summary>
    [MethodImpl(Inline)]
    private static bool Fits(long left, long right) => Math.Abs((double)left * right) < Limit / 4;

    /// <summary>The least common denominator keeps a long sum of decimals from growing.</summary>
    [MethodImpl(Hot)]
    private static Rational AddUnlike(in Rational left, in Rational right)
    {
        if (AreSmall(left, right))
        {
            long common = Gcd(left._bottom, right._bottom),
                forLeft = right._bottom / common,
                forRight = left._bottom / common;
            if (Fits(left._top, forLeft) && Fits(right._top, forRight) && Fits(left._bottom, forLeft))
                return new((left._top * forLeft) + (right._top * forRight), left._bottom * forLeft);
        }
        BigInteger divisor = BigInteger.GreatestCommonDivisor(left.Bottom, right.Bottom),
            factor = right.Bottom / divisor;
        return new((left.Top * factor) + (right.Top * (left.Bottom / divisor)), left.Bottom * factor);
    }

    [MethodImpl(Inline)]
    private static long Gcd(long left, long right)
    {
        while (right != 0)
            (left, right) = (right, left % right);
        return left;
    }

    private int CompareLarge(in Rational other) => (Top * other.Bottom).CompareTo(other.Top * Bottom);

    private Rational Reduced()
    {
        if (_big is null && Gcd(Math.Abs(_top), _bottom) is var small)
            return new(_top / small, _bottom / small);
        BigInteger common = BigInteger.GreatestCommonDivisor(Top, Bottom);
        return new(Top / common, Bottom / common);
    }

    private long Hash() => _big?.GetHashCode() ?? _top + ((_bottom - 1) * 0x1F3D_5B79_9E37_79B1);

    private sealed record Big(BigInteger Top, BigInteger Bottom);
}
