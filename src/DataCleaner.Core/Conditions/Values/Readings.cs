using DataCleaner.Notation;
using DataCleaner.Text;
using static DataCleaner.Notation.WrittenNumber;

namespace DataCleaner.Conditions.Values;

/// <summary>The exact numbers that a text could mean. 1,234 has two.</summary>
internal struct NumberReading
{
    private const int LongestPlain = 18,
        Longest = 400;

    public Rational WithPoint,
        WithComma;
    public bool FitsPoint,
        FitsComma,
        IsAmbiguous;

    /// <summary>A whole number with a leading zero.</summary>
    public bool IsCode;

    /// <summary>The mark between thousands, where the text leaves no doubt of it; otherwise 0.</summary>
    public byte GroupMark;
    public string? Unit;

    /// <summary>As it is read with a decimal point, or else with a comma.</summary>
    public WrittenNumber Written;


    /// <summary>The only reading of a text that is not ambiguous.</summary>
    public readonly Rational Either => FitsPoint ? WithPoint : WithComma;

    /// <summary>
    /// Reads only the commonest forms, quickly: digits with a minus sign, and a mark that must be decimal.
    /// </summary>
    /// <param name="mark">0 for a whole number.</param>
    [MethodImpl(Inline)]
    public static bool TryReadPlain(ReadOnlySpan<byte> text, out Rational number, out byte mark)
    {
        (number, mark) = (default, 0);
        if (text.IsEmpty || text.Length > LongestPlain)
            return false;
        int start = text[0] == '-' ? 1 : 0,
            at = start;
        long digits = 0,
            power = 1;
        for (; at < text.Length && Utf8Bytes.IsDigit(text[at]); at++)
            digits = (digits * 10) + (text[at] - '0');
        int whole = at - start;
        if (whole == 0 || (whole > 1 && text[start] == '0'))
            return false;
        if (at < text.Length)
        {
            mark = text[at++];
            for (; at < text.Length && Utf8Bytes.IsDigit(text[at]); at++)
                (digits, power) = ((digits * 10) + (text[at] - '0'), power * 10);
            bool mayBeThousands = power == 1000 && whole <= 3 && text[start] != '0';
            if (at < text.Length || power == 1 || mark is not (Point or Comma) || mayBeThousands)
                return false;
        }
        number = new(start == 0 ? digits : -digits, power);
        return true;
    }

    [MethodImpl(Hot)]
    public static bool TryRead(ReadOnlySpan<byte> text, out NumberReading reading)
    {
        reading = default;
        text = Padding.Trim(text);
        if (text.Length > Longest)
            return false;
        reading.FitsPoint = WrittenNumber.TryRead(text, Point, out WrittenNumber withPoint);
        reading.FitsComma = WrittenNumber.TryRead(text, Comma, out WrittenNumber withComma);
        if (!reading.FitsPoint && !reading.FitsComma)
            return false;

        WrittenNumber number = reading.FitsPoint ? withPoint : withComma;
        reading.WithPoint = reading.FitsPoint ? Exactly(withPoint, text) : default;
        reading.WithComma = reading.FitsComma ? Exactly(withComma, text) : default;
        reading.IsAmbiguous = reading.FitsPoint && reading.FitsComma && withPoint.Decimals != withComma.Decimals;
        reading.IsCode = number is { HasLeadingZero: true, Decimals: 0 };
        reading.GroupMark = reading.IsAmbiguous ? (byte)0 : number.GroupMark;
        (reading.Unit, reading.Written) = (number.Unit, number);

        return true;
    }

    [MethodImpl(Hot)]
    private static Rational Exactly(in WrittenNumber number, ReadOnlySpan<byte> text)
    {
        if (number.HasExponent || number.IntegerDigits + number.Decimals > LongestPlain)
            return Rational.Parse(number.Rewrite(text, Point));
        long digits = 0,
            power = 1;
        foreach (byte value in text[number.Start..number.End])
            digits = Utf8Bytes.IsDigit(value) ? (digits * 10) + (value - '0') : digits;
        for (int decimals = 0; decimals < number.Decimals; decimals++)
            power *= 10;
        return new(number.IsNegative ? -digits : digits, power);
    }
}

/// <summary>The dates that a text could mean. 03/04/2024 has two.</summary>
internal struct DateReading
{
    public DateValue? MonthFirst,
        DayFirst;

    /// <summary>
    /// For a date whose day and month are numbers before the year, the mark between them; otherwise 0.
    /// </summary>
    public byte Mark;

    public readonly bool IsAmbiguous => MonthFirst is { } one && DayFirst is { } other && one.Ticks != other.Ticks;

    /// <summary>The only reading of a text that is not ambiguous.</summary>
    public readonly DateValue Either => MonthFirst ?? DayFirst ?? default;

    [MethodImpl(Hot)]
    public static bool TryRead(ReadOnlySpan<byte> text, out DateReading reading)
    {
        reading = default;
        if (!DateScanner.TryRead(Padding.Trim(text), DateWords.European, out WrittenDate date))
            return false;

        // 3 March has no place among dates with years, and 2011.5 is a number.
        bool lacksYear = date.Order != DateOrder.None && (date.Parts & DateParts.Year) == 0;
        if (lacksYear || date is { Order: DateOrder.YearFirst, Mark: Point, Parts: DateParts.Year | DateParts.Month })
            return false;

        DateValue? Resolve(bool isDayFirst) =>
            date.Resolve(isDayFirst) is { } clock
                ? new DateValue(date.Order == DateOrder.None ? date.TimeTicks : clock.Ticks, date.Parts, date.OffsetMinutes)
                : null;
        reading.MonthFirst = Resolve(false);
        if (date.Order == DateOrder.YearLast)
            (reading.DayFirst, reading.Mark) = (Resolve(true), date.Mark);
        return reading.MonthFirst.HasValue || reading.DayFirst.HasValue;
    }
}

/// <summary>Padding does not stop a value from being a number or a date.</summary>
internal static class Padding
{
    [MethodImpl(Inline)]
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text) =>
        text.IsEmpty || (text[0] is > 0x20 and < 0x7F && text[^1] is > 0x20 and < 0x7F)
            ? text
            : Utf8Text.Encode(Characters.TrimInvisible(Utf8Text.Decode(text)));
}
