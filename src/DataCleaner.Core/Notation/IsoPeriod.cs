namespace DataCleaner.Notation;

/// <summary>
/// The days that an ISO 8601 date, time or interval covers, as <see cref="Days.Number"/> counts them.
/// </summary>
/// <param name="Precision">The parts that both ends give, of year, month and day: 1 to 3.</param>
internal readonly record struct IsoPeriod(long First, long Last, int Precision)
{
    private const int LongestEnd = 48;

    public DateTime FirstDate => new(First * TimeSpan.TicksPerDay);

    public DateTime LastDate => new(Last * TimeSpan.TicksPerDay);

    [MethodImpl(Hot)]
    public static IsoPeriod? Read(ReadOnlySpan<byte> text)
    {
        int slash = text.IndexOf((byte)'/');
        if (slash < 0)
            return ReadOne(text, out _);
        ReadOnlySpan<byte> from = text[..slash],
            to = text[(slash + 1)..];
        if (ReadOne(from, out (int Seconds, int Zone)? starts) is not { } start)
            return null;
        if ((ReadOne(to, out (int Seconds, int Zone)? ends) ?? ReadShortEnd(from, to, out ends)) is not { } end)
            return null;
        bool isInOrder =
            starts is { } early && ends is { } late
                ? ((end.Last - start.First) * Days.Seconds) + late.Seconds - early.Seconds
                    >= Math.Min(0, late.Zone - early.Zone)
                : start.First <= end.Last;
        return isInOrder ? new(start.First, end.Last, Math.Min(start.Precision, end.Precision)) : null;
    }

    /// <summary>
    /// An end may leave out the first parts, which are then those of the start: <c>2007-11-13/15</c>.
    /// </summary>
    private static IsoPeriod? ReadShortEnd(ReadOnlySpan<byte> start, ReadOnlySpan<byte> end, out (int, int)? time)
    {
        time = null;
        int startDate = start.IndexOf((byte)'T') is >= 0 and int mark ? mark : start.Length,
            endDate = end.IndexOf((byte)'T') is >= 0 and int endMark ? endMark : end.Length;
        bool isTime = startDate < start.Length && endDate == end.Length && end.IndexOf((byte)':') == 2;
        int shared = isTime ? startDate + 1 : startDate - endDate;
        if (end.IsEmpty || end.Length > LongestEnd || shared < 5 || !(isTime || (char)start[shared - 1] is '-'))
            return null;
        Span<byte> whole = stackalloc byte[shared + end.Length];
        start[..shared].CopyTo(whole);
        end.CopyTo(whole[shared..]);
        return ReadOne(whole, out time);
    }

    [MethodImpl(Hot)]
    private static IsoPeriod? ReadOne(ReadOnlySpan<byte> text, out (int Seconds, int Zone)? time)
    {
        var cursor = new ByteCursor(text);
        time = null;
        if (!cursor.TakeNumber(4, 1, 9999, out int year))
            return null;
        if (cursor.IsAtEnd)
            return new(Days.Number(year, 1, 1), Days.Number(year, 12, 31), 1);
        bool hasDashes = cursor.Take('-');
        long day;
        if (cursor.Take('W'))
        {
            if (!cursor.TakeNumber(2, 1, 53, out int week) || year == 9999)
                return null;
            day = Days.FirstIsoWeek(year) + ((week - 1) * 7);
            if (day >= Days.FirstIsoWeek(year + 1))
                return null;
            if (cursor.IsAtEnd)
                return new(day, day + 6, 3);
            if (cursor.Take('-') != hasDashes || !cursor.TakeNumber(1, 1, 7, out int weekday))
                return null;
            day += weekday - 1;
        }
        else if (cursor.DigitsAhead == 3)
        {
            if (!cursor.TakeNumber(3, 1, Days.InYear(year), out int ordinal))
                return null;
            day = Days.Number(year, 1, 1) + ordinal - 1;
        }
        else
        {
            if (!cursor.TakeNumber(2, 1, 12, out int month))
                return null;
            day = Days.Number(year, month, 1);
            if (cursor.IsAtEnd && hasDashes)
                return new(day, day + Days.InMonth(year, month) - 1, 2);
            if (cursor.Take('-') != hasDashes || !cursor.TakeNumber(2, 1, Days.InMonth(year, month), out int ofMonth))
                return null;
            day += ofMonth - 1;
        }
        return cursor.IsAtEnd || (cursor.Take('T') && (time = ReadTime(ref cursor)) is not null)
            ? new(day, day, 3)
            : null;
    }

    private static (int Seconds, int Zone)? ReadTime(ref ByteCursor cursor)
    {
        if (!cursor.TakeNumber(2, 0, 24, out int hour))
            return null;
        int seconds = hour * 3600;
        bool hasColons = cursor.Next == ':';
        for (int unit = 60; unit > 0 && (hasColons ? cursor.Take(':') : cursor.DigitsAhead > 0); unit /= 60)
        {
            if (!cursor.TakeNumber(2, 0, unit == 1 ? 60 : 59, out int count))
                return null;
            seconds += count * unit;
        }
        if ((cursor.Take('.') || cursor.Take(',')) && !cursor.TakeFraction(out _))
            return null;
        cursor.TakeZone(isStrict: false, out int zone);
        return cursor.IsAtEnd && seconds <= Days.Seconds ? (seconds, zone) : null;
    }
}
