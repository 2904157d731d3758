namespace DataCleaner.Notation;

/// <summary>
/// Seconds since the year 1, in UTC where a zone is given, and a fraction in units of the 18th place.
/// </summary>
internal readonly record struct Moment(long Seconds, long Fraction = 0);

/// <summary>The strict dates and times of XML Schema.</summary>
internal static class XmlDates
{
    [MethodImpl(Hot)]
    public static bool TryReadDate(ReadOnlySpan<byte> text, out Moment moment)
    {
        var cursor = new ByteCursor(text);
        moment = default;
        if (
            text.Length != 10
            || !cursor.TakeNumber(4, 1, 9999, out int year)
            || !TakeDay(ref cursor, year, out long day)
        )
        {
            return false;
        }

        moment = new Moment(day * Days.Seconds);
        return true;
    }

    [MethodImpl(Hot)]
    public static bool TryReadTime(ReadOnlySpan<byte> text, out Moment moment)
    {
        var cursor = new ByteCursor(text);
        bool isRead = TakeTime(ref cursor, out int seconds) && seconds < Days.Seconds && cursor.IsAtEnd;
        moment = new Moment(seconds);
        return isRead;
    }

    [MethodImpl(Hot)]
    public static bool TryReadDateTime(ReadOnlySpan<byte> text, out Moment moment)
    {
        var cursor = new ByteCursor(text);
        moment = default;
        long fraction = 0;
        if (
            !TakeYear(ref cursor, out int year)
            || !TakeDay(ref cursor, year, out long day)
            || !cursor.Take('T')
            || !TakeTime(ref cursor, out int seconds)
            || (cursor.Take('.') && !cursor.TakeFraction(out fraction))
            || (seconds == Days.Seconds && fraction > 0)
            || !EndsWithZone(ref cursor, out int zone)
        )
        {
            return false;
        }
        moment = new Moment((day * Days.Seconds) + seconds - zone, fraction);
        return true;
    }

    /// <summary>Also with a fraction, and with a zone in any form of ISO 8601.</summary>
    public static bool TryReadLooseTime(ReadOnlySpan<byte> text, out Moment moment)
    {
        var cursor = new ByteCursor(text);
        long fraction = 0;
        bool isRead =
            TakeTime(ref cursor, out int seconds)
            && seconds < Days.Seconds
            && (!cursor.Take('.') || cursor.TakeFraction(out fraction));
        cursor.TakeZone(isStrict: false, out int zone);
        moment = new Moment(seconds - zone, fraction);
        return isRead && cursor.IsAtEnd;
    }

    /// <summary>Also with a space in place of the T, and with a zone in any form of ISO 8601.</summary>
    public static bool TryReadLooseDateTime(ReadOnlySpan<byte> text, out Moment moment)
    {
        const int DateLength = 10;
        if (
            text.Length <= DateLength
            || (char)text[DateLength] is not ('T' or ' ')
            || !TryReadDate(text[..DateLength], out Moment day)
            || !TryReadLooseTime(text[(DateLength + 1)..], out moment)
        )
        {
            return TryReadDateTime(text, out moment);
        }
        moment = moment with { Seconds = day.Seconds + moment.Seconds };
        return true;
    }

    public static bool TryReadYear(ReadOnlySpan<byte> text, out int year)
    {
        var cursor = new ByteCursor(text);
        return TakeYear(ref cursor, out year) && EndsWithZone(ref cursor, out _);
    }

    public static bool TryReadYearMonth(ReadOnlySpan<byte> text, out long months)
    {
        var cursor = new ByteCursor(text);
        int month = 0;
        bool isRead = TakeYear(ref cursor, out int year) && cursor.Take('-') && cursor.TakeNumber(2, 1, 12, out month);
        months = (year * 12L) + month;
        return isRead && EndsWithZone(ref cursor, out _);
    }

    /// <summary>Four digits, or more with no zero in front.</summary>
    [MethodImpl(Inline)]
    private static bool TakeYear(ref ByteCursor cursor, out int year)
    {
        int sign = cursor.Take('-') ? -1 : 1,
            digits = cursor.DigitsAhead;
        year = 0;
        if (
            digits is < 4 or > 9
            || (digits > 4 && cursor.Next == '0')
            || !cursor.TakeNumber(digits, 1, int.MaxValue, out year)
        )
        {
            return false;
        }

        year *= sign;
        return true;
    }

    [MethodImpl(Inline)]
    private static bool TakeDay(ref ByteCursor cursor, int year, out long number)
    {
        number = 0;
        if (
            !cursor.Take('-')
            || !cursor.TakeNumber(2, 1, 12, out int month)
            || !cursor.Take('-')
            || !cursor.TakeNumber(2, 1, Days.InMonth(year, month), out int day)
        )
        {
            return false;
        }
        number = Days.Number(year, month, day);
        return true;
    }

    [MethodImpl(Inline)]
    private static bool TakeTime(ref ByteCursor cursor, out int seconds)
    {
        seconds = 0;
        return cursor.TakeNumber(2, 0, 24, out int hour)
            && cursor.Take(':')
            && cursor.TakeNumber(2, 0, 59, out int minute)
            && cursor.Take(':')
            && cursor.TakeNumber(2, 0, 59, out int second)
            && (seconds = (hour * 3600) + (minute * 60) + second) <= Days.Seconds;
    }

    private static bool EndsWithZone(ref ByteCursor cursor, out int seconds)
    {
        cursor.TakeZone(isStrict: true, out seconds);
        return cursor.IsAtEnd;
    }
}
