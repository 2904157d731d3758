namespace DataCleaner.Notation;

/// <summary>The Gregorian calendar, with the years before 1 that <see cref="DateTime"/> lacks.</summary>
internal static class Days
{
    public const int Seconds = 86_400;

    [MethodImpl(Inline)]
    public static bool IsLeap(long year) => year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);

    [MethodImpl(Inline)]
    public static int InMonth(long year, int month) =>
        month == 2 ? (IsLeap(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);

    public static int InYear(long year) => IsLeap(year) ? 366 : 365;

    [MethodImpl(Inline)]
    public static bool Exists(long year, int month, int day) =>
        month is >= 1 and <= 12 && day >= 1 && day <= InMonth(year, month);

    /// <summary>Days since Monday, 1 January of the year 1.</summary>
    [MethodImpl(Inline)]
    public static long Number(long year, int month, int day)
    {
        // Years are counted from March, so that the leap day comes last.
        year -= month <= 2 ? 1 : 0;
        long era = (year >= 0 ? year : year - 399) / 400,
            ofEra = year - (era * 400);
        int ofYear = (((153 * (month + (month > 2 ? -3 : 9))) + 2) / 5) + day - 1;
        return (era * 146_097) + (ofEra * 365) + (ofEra / 4) - (ofEra / 100) + ofYear - 306;
    }

    /// <summary>0 for Monday.</summary>
    public static int Weekday(long number) => (int)(((number % 7) + 7) % 7);

    /// <summary>The Monday of a year's first ISO week.</summary>
    public static long FirstIsoWeek(int year) => Number(year, 1, 4) - Weekday(Number(year, 1, 4));
}
