using System.Buffers.Text;
using System.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Cells;

internal enum DateSystem
{
    /// <summary>Excel's: day 1 is 1900-01-01, and day 60 is a leap day that never was.</summary>
    From1900,

    /// <summary>LibreOffice's: the same from March 1900 on, and the true calendar before.</summary>
    From1899,

    From1904,
}

/// <summary>Writes dates and times as ISO 8601. A part that the format hides is written too, if it is there.</summary>
internal sealed class DateText(DateSystem system)
{
    private const long Day = 86_400_000,
        FalseLeapDay = 60,
        DaysInAYear = 366;

    private static readonly long LastDay = DateTime.MaxValue.Ticks / TimeSpan.TicksPerDay;

    private readonly long _epoch =
        (system == DateSystem.From1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30)).Ticks
        / TimeSpan.TicksPerDay;

    /// <summary>Writes a count of days.</summary>
    /// <returns>False if it is no date or time.</returns>
    [MethodImpl(Hot)]
    public bool TryAppendSerial(ReadOnlySpan<byte> stored, NumberKind kind, ByteBuffer target) =>
        Utf8Parser.TryParse(stored, out double days, out int used)
        && used == stored.Length
        && TryAppendDays(days, kind, target);

    [MethodImpl(Hot)]
    private bool TryAppendDays(double days, NumberKind kind, ByteBuffer target)
    {
        if (!(Math.Abs(days) < LastDay))
            return false;
        long milliseconds = (long)Math.Round(days * Day),
            time = ((milliseconds % Day) + Day) % Day,
            day = (milliseconds - time) / Day;

        // A sum of hours often keeps the format of a time of day.
        bool isDayless = day == 0 && system != DateSystem.From1904;
        if (kind == NumberKind.Duration || (kind == NumberKind.Time && Math.Abs(day) < DaysInAYear))
            AppendTime(milliseconds, target);
        else if (isDayless && (time > 0 || kind == NumberKind.DateAndTime))
            AppendTime(time, target);
        else if (isDayless || _epoch + day < 0 || _epoch + day > LastDay)
            return false;
        else
            AppendMoment(DateOf(day), time, kind, target);
        return true;
    }

    /// <summary>
    /// OpenDocument spells a count of days as a period or as a date, whichever its format shows. So a period may be a
    /// date and time, and a time on day 0 may be only a time.
    /// </summary>
    /// <returns>False if it is neither of those.</returns>
    public bool TryAppendNearEpoch(ReadOnlySpan<byte> stored, NumberKind kind, ByteBuffer target)
    {
        if (
            system != DateSystem.From1904
            && stored.StartsWith("1899-12-30T"u8)
            && stored[11..].IndexOfAny("123456789"u8) >= 0
        )
        {
            return TryAppendIso(stored[11..], kind, target);
        }
        return kind == NumberKind.Time
            && stored is [(byte)'P', ..] or [(byte)'-', (byte)'P', ..]
            && PeriodOf(Utf8Text.Decode(stored)) is { } period
            && TryAppendDays(period.TotalDays, kind, target);
    }

    /// <summary>Writes a date that is stored as ISO 8601 already, as a serial one would be.</summary>
    /// <returns>False if it has an offset from UTC, or is no date or time.</returns>
    public static bool TryAppendIso(ReadOnlySpan<byte> stored, NumberKind kind, ByteBuffer target)
    {
        string text = Utf8Text.Decode(stored).TrimEnd('Z');
        if (text is ['P', ..] or ['-', 'P', ..])
            return TryAppendPeriod(text, target);
        bool isTime = text is [_, _, ':', ..] or ['T', _, _, ':', ..];
        text = isTime ? "1899-12-30T" + text.TrimStart('T') : text;
        if (
            text is not [_, _, _, _, '-', _, _, '-', _, _, .. var clock]
            || clock.IndexOfAny(['+', '-']) >= 0
            || !DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out DateTime moment)
        )
        {
            return false;
        }

        long milliseconds = Math.Min(Milliseconds(moment.Ticks), ((LastDay + 1) * Day) - 1);
        moment = new DateTime(milliseconds * TimeSpan.TicksPerMillisecond);
        if (isTime || (kind == NumberKind.Time && moment is { Year: 1899, Month: 12, Day: >= 30 }))
            AppendTime(milliseconds % Day, target);
        else
            AppendMoment((moment.Year, moment.Month, moment.Day), milliseconds % Day, kind, target);
        return true;
    }

    private static bool TryAppendPeriod(string text, ByteBuffer target)
    {
        if (PeriodOf(text) is not { } period)
            return false;
        AppendTime(Milliseconds(period.Ticks), target);
        return true;
    }

    private static TimeSpan? PeriodOf(string text)
    {
        try
        {
            return XmlConvert.ToTimeSpan(text);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }

    private static long Milliseconds(long ticks) => (long)Math.Round((decimal)ticks / TimeSpan.TicksPerMillisecond);

    private (int Year, int Month, int Day) DateOf(long day)
    {
        if (system == DateSystem.From1900 && day == FalseLeapDay)
            return (1900, 2, 29);

        // Excel has no days before 1900. The programs that write them count by the true calendar.
        day += system == DateSystem.From1900 && day is > 0 and < FalseLeapDay ? 1 : 0;
        var date = new DateTime((_epoch + day) * TimeSpan.TicksPerDay);
        return (date.Year, date.Month, date.Day);
    }

    [MethodImpl(Hot)]
    private static void AppendMoment((int Year, int Month, int Day) date, long time, NumberKind kind, ByteBuffer target)
    {
        AppendDigits(date.Year, 4, target);
        target.Append((byte)'-');
        AppendDigits(date.Month, 2, target);
        target.Append((byte)'-');
        AppendDigits(date.Day, 2, target);
        if (time == 0 && kind is NumberKind.Date or NumberKind.Number)
            return;
        target.Append((byte)'T');
        AppendTime(time, target);
    }

    [MethodImpl(Hot)]
    private static void AppendTime(long milliseconds, ByteBuffer target)
    {
        if (milliseconds < 0)
            target.Append((byte)'-');
        long seconds = Math.DivRem(Math.Abs(milliseconds), 1000, out long fraction);
        AppendDigits(seconds / 3600, 2, target);
        target.Append((byte)':');
        AppendDigits(seconds / 60 % 60, 2, target);
        target.Append((byte)':');
        AppendDigits(seconds % 60, 2, target);
        if (fraction == 0)
            return;
        target.Append((byte)'.');
        AppendDigits(fraction, 3, target);
    }

    [MethodImpl(Hot)]
    private static void AppendDigits(long number, int fewest, ByteBuffer target)
    {
        if (fewest > 1 || number >= 10)
            AppendDigits(number / 10, fewest - 1, target);
        target.Append((byte)('0' + (number % 10)));
    }
}
