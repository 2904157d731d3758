namespace DataCleaner.Notation;

internal enum DateOrder : byte
{
    /// <summary>A time by itself.</summary>
    None,
    YearFirst,
    Compact,

    /// <summary>Two numbers and then the year. Only the rest of the field can show which is the day.</summary>
    YearLast,
    DayName,
    NameDay,
    YearName,
}

/// <summary>
/// A date or a time as it is written. Its form is valid, but the day may not exist, as in 30 February.
/// </summary>
internal struct WrittenDate
{
    public DateOrder Order;

    /// <summary>The mark after the first part.</summary>
    public byte Mark;

    /// <summary>For <see cref="DateOrder.YearLast"/>, the first number is in <see cref="Month"/>.</summary>
    public int Year,
        Month,
        Day;
    public bool HasShortYear,
        HasTwelveHours,
        HasImpossibleTime;
    public DateParts Parts;
    public long TimeTicks;
    public int OffsetMinutes;
    public DayOfWeek? Weekday;

    /// <summary>Equal for dates in one notation, whatever their precision and padding.</summary>
    public readonly int Notation =>
        Order == DateOrder.None ? (HasTwelveHours ? 1 : 0) : ((int)Order << 16) | (Mark << 8) | (HasShortYear ? 2 : 0);

    /// <summary>
    /// Null if there is no such day or time. Two digits are taken as 1950 to 2049, and no year as a leap year.
    /// </summary>
    [MethodImpl(Hot)]
    public readonly DateTime? Resolve(bool isDayFirst)
    {
        (int month, int day) = Order == DateOrder.YearLast && isDayFirst ? (Day, Month) : (Month, Day);
        int year =
            (Parts & DateParts.Year) == 0 ? 2000
            : HasShortYear ? Year + (Year < 50 ? 2000 : 1900)
            : Year;
        month = (Parts & DateParts.Month) == 0 ? 1 : month;
        day = (Parts & DateParts.Day) == 0 ? 1 : day;
        if (HasImpossibleTime || year < 1 || !Days.Exists(year, month, day))
            return null;
        return new DateTime(year, month, day).AddTicks(TimeTicks);
    }

    /// <summary>The date, if it is unambiguous: it starts with a full year, or has the name of its month.</summary>
    public readonly ReadDate? AsPlain()
    {
        bool isPlain =
            Order is not (DateOrder.None or DateOrder.YearLast) && !HasShortYear && (Parts & DateParts.Year) != 0;
        if (!isPlain || Resolve(false) is not { } moment || (OffsetMinutes != 0 && Year is 1 or 9999))
            return null;
        return Weekday is null || (Weekday == moment.DayOfWeek && (Parts & DateParts.Day) != 0)
            ? new ReadDate(new DateTimeOffset(moment, TimeSpan.FromMinutes(OffsetMinutes)), Parts)
            : null;
    }
}
