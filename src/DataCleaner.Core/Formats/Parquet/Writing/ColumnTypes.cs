using DataCleaner.Formats.Structured;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Writing;

/// <summary>Finds the types in which a value reads back as the same text, as one bit for each.</summary>
internal static class ColumnTypes
{
    /// <summary>A decimal of up to 18 digits fits a long. .NET's own has 28.</summary>
    private const int ShortDigits = 18,
        MostDigits = 28,
        WidePrecision = 38,
        ExactDoubleDigits = 15;

    /// <summary>A decimal has the bit for its scale, since 1.5 and 1.50 cannot share a column.</summary>
    private const int ShortBit = 8,
        FirstScaleBit = 9;

    /// <summary>No type, but the sign that a decimal of some scale would hold the value.</summary>
    private const ulong AnyScale = 1UL << (FirstScaleBit + MostDigits + 1);

    private const ulong Scales = ((1UL << (MostDigits + 1)) - 1) << FirstScaleBit;

    public static ulong All => AnyScale | Scales | (1UL << ShortBit) | (Bit(ColumnType.Text) - 1 - Bit(ColumnType.Decimal));

    public static ulong Bit(ColumnType type) => 1UL << (int)type;

    [MethodImpl(Hot)]
    public static ulong Of(ReadOnlySpan<byte> value, ulong possible)
    {
        if (PlainNumber.Of(value) is { IsValid: true } number)
            return OfNumber(value, number, possible);
        if (value.SequenceEqual("true"u8) || value.SequenceEqual("false"u8))
            return Bit(ColumnType.Boolean);
        if (TryReadMoment(value, out _, out ColumnType type))
            return Bit(type);
        return IsDouble(value) ? Bit(ColumnType.Double) : 0;
    }

    public static ParquetColumn Choose(TypedField field)
    {
        ulong types = field.Types & ~(AnyScale | (1UL << ShortBit)),
            preferred = types & Preferred(field.Source);
        types = preferred != 0 ? preferred : types;
        ulong scales = types & Scales;
        var type = (ColumnType)Bits.Lowest(types | Bit(ColumnType.Text) | (scales != 0 ? Bit(ColumnType.Decimal) : 0));
        return new ParquetColumn(
            field.Name,
            type,
            (field.Types & (1UL << ShortBit)) != 0 ? ShortDigits : WidePrecision,
            scales == 0 ? 0 : Bits.Lowest(scales) - FirstScaleBit,
            KeepsEmpty: (field.Source & ValueKinds.EmptyText) != 0 || field.Source == ValueKinds.Text
        );
    }

    /// <summary>Whether it holds only numbers, and is text because they are written as 1.5 and 2.50 are.</summary>
    public static bool HasMixedScales(TypedField field) =>
        (field.Types & AnyScale) != 0 && Choose(field).Type == ColumnType.Text;

    /// <summary>A date, or a date and a time down to microseconds, exactly as the reader writes them.</summary>
    [MethodImpl(Hot)]
    public static bool TryReadMoment(ReadOnlySpan<byte> text, out DateTime moment, out ColumnType type)
    {
        (moment, type) = (
            default,
            text.Length == 10 ? ColumnType.Date
            : text is [.., (byte)'Z'] ? ColumnType.UtcTimestamp
            : ColumnType.Timestamp
        );
        text = type == ColumnType.UtcTimestamp ? text[..^1] : text;
        if (text is not [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _, .. var time])
            return false;
        (int year, int month, int day) = (Digits(text[..4]), Digits(text[5..7]), Digits(text[8..10]));
        if (year < 1 || !Days.Exists(year, month, day))
            return false;
        moment = new DateTime(year, month, day, 0, 0, 0, DateTimeKind.Utc);
        if (time is not [(byte)'T', _, _, (byte)':', _, _, (byte)':', _, _, .. var fraction])
            return type == ColumnType.Date;
        (int hour, int minute, int second) = (Digits(time[1..3]), Digits(time[4..6]), Digits(time[7..9]));
        long ticks =
            fraction is [] ? 0
            : fraction is [(byte)'.', .., not (byte)'0'] and { Length: <= 7 } ? Digits(fraction[1..])
            : -1;
        if ((uint)hour > 23 || (uint)minute > 59 || (uint)second > 59 || ticks < 0)
            return false;
        for (int place = fraction.Length; place <= 7; place++)
            ticks *= 10;
        moment = moment.AddTicks(new TimeSpan(hour, minute, second).Ticks + ticks);
        return true;
    }

    /// <summary>
    /// It settles the type of a field that has no values, and keeps a double from becoming an integer.
    /// </summary>
    private static ulong Preferred(ValueKinds source) =>
        (source & ValueKinds.Float) != 0 ? Bit(ColumnType.Double)
        : (source & ValueKinds.Number) != 0 ? Bit(ColumnType.Integer)
        : (source & ValueKinds.OtherType) != 0 ? Bit(ColumnType.Timestamp)
        : 0;

    [MethodImpl(Inline)]
    private static ulong OfNumber(ReadOnlySpan<byte> value, PlainNumber number, ulong possible)
    {
        int digits = Math.Max(number.Digits, number.Decimals);
        bool isExact = digits <= MostDigits && !number.IsNegativeZero,
            isInteger =
                isExact
                && number.Decimals == 0
                && (digits <= ShortDigits || long.TryParse(value, CultureInfo.InvariantCulture, out _));

        // A short number with no needless zero is how a double is written, unless it is so small that it gets an
        // exponent.
        bool isDouble =
            (possible & Bit(ColumnType.Double)) != 0
            && (number.Decimals == 0 || value[^1] != '0')
            && ((digits <= ExactDoubleDigits && number.Decimals - number.Digits < 4) || IsDouble(value));
        return (isExact ? AnyScale | (1UL << (FirstScaleBit + number.Decimals)) : 0)
            | (digits <= ShortDigits ? 1UL << ShortBit : 0)
            | (isInteger ? Bit(ColumnType.Integer) : 0)
            | (isDouble ? Bit(ColumnType.Double) : 0);
    }

    private static bool IsDouble(ReadOnlySpan<byte> value)
    {
        Span<byte> written = stackalloc byte[32];
        return value.Length <= written.Length
            && double.TryParse(value, CultureInfo.InvariantCulture, out double number)
            && number.TryFormat(written, out int length, default, CultureInfo.InvariantCulture)
            && written[..length].SequenceEqual(value);
    }

    /// <returns>-1 if they are not all digits.</returns>
    private static int Digits(ReadOnlySpan<byte> text)
    {
        int number = 0;
        foreach (byte digit in text)
            number = number < 0 || (uint)(digit - '0') > 9 ? -1 : (number * 10) + digit - '0';
        return number;
    }
}
