using DataCleaner.Text;

namespace DataCleaner.Notation;

/// <summary>Reads dates in one format, as the <c>strptime</c> of C and Python does, with English names.</summary>
internal sealed class Strptime
{
    private const string Directives = "YymdeHIMSfpzZbhBaAjUWwuGV";

    private static readonly string[] Months = Lower(DateTimeFormatInfo.InvariantInfo.MonthNames.Take(12)),
        Weekdays = Lower(DateTimeFormatInfo.InvariantInfo.DayNames),
        ShortMonths = Array.ConvertAll(Months, name => name[..3]),
        ShortWeekdays = Array.ConvertAll(Weekdays, name => name[..3]),
        Halves = ["am", "pm"],
        Zones = ["utc", "gmt"];

    private readonly (bool IsDirective, char Symbol)[] _steps;

    private Strptime((bool, char)[] steps) => _steps = steps;

    /// <returns>Null if the format has no directive, or an unknown one.</returns>
    public static Strptime? For(string format)
    {
        var steps = new List<(bool IsDirective, char Symbol)>();
        return AddSteps(format, steps) && steps.Exists(step => step.IsDirective) ? new Strptime([.. steps]) : null;
    }

    [MethodImpl(Hot)]
    public bool TryRead(ReadOnlySpan<byte> text, out Moment moment)
    {
        var cursor = new ByteCursor(text);
        var parts = new Parts
        {
            Year = -1,
            Month = 1,
            Day = 1,
            Half = -1,
            Weekday = -1,
        };
        moment = default;
        foreach ((bool isDirective, char symbol) in _steps)
        {
            if (
                !(
                    isDirective
                        ? TakePart(ref cursor, symbol, ref parts)
                        : cursor.Take(symbol) && symbol != ' ' || TakeLoosely(ref cursor, symbol, text)
                )
            )
            {
                return false;
            }
        }
        if (!cursor.IsAtEnd || DayOf(parts) is not { } day)
            return false;
        int hour = parts.HasTwelveHours ? (parts.Hour % 12) + (parts.Half == 1 ? 12 : 0) : parts.Hour;
        moment = new(
            (day * Days.Seconds) + (hour * 3600) + (parts.Minute * 60) + parts.Second - parts.Zone,
            parts.Fraction
        );
        return true;
    }

    private static bool AddSteps(string format, List<(bool, char)> steps)
    {
        byte[] bytes = Utf8Text.Encode(format);
        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] != '%')
            {
                if (bytes[i] != ' ' || i == 0 || bytes[i - 1] != ' ')
                    steps.Add((false, (char)bytes[i]));
                continue;
            }
            i += i + 2 < bytes.Length && (char)bytes[i + 1] is '-' or ':' ? 2 : 1;
            char symbol = i < bytes.Length ? (char)bytes[i] : '\0';
            if (Shorthand(symbol) is { } longhand)
                AddSteps(longhand, steps);
            else if (symbol == '%' || Directives.IndexOf(symbol) >= 0)
                steps.Add((symbol != '%', symbol));
            else
                return false;
        }
        return true;
    }

    private static string? Shorthand(char directive) =>
        directive switch
        {
            'F' => "%Y-%m-%d",
            'D' or 'x' => "%m/%d/%y",
            'T' or 'X' => "%H:%M:%S",
            'R' => "%H:%M",
            'r' => "%I:%M:%S %p",
            'c' => "%a %b %d %H:%M:%S %Y",
            _ => null,
        };

    /// <summary>A space matches any run of spaces, and a letter matches either case.</summary>
    private static bool TakeLoosely(ref ByteCursor cursor, char symbol, ReadOnlySpan<byte> text)
    {
        if (symbol != ' ')
            return Utf8Bytes.IsAsciiLetter(symbol) && cursor.Take((char)(symbol ^ 0x20));
        while (cursor.Next is ' ' or '\t')
            cursor.At++;
        return cursor.At > 0 && (char)text[cursor.At - 1] is ' ' or '\t';
    }

    [MethodImpl(Hot)]
    private static bool TakePart(ref ByteCursor cursor, char directive, ref Parts parts)
    {
        switch (directive)
        {
            case 'Y' or 'G':
                return cursor.TakeNumber(4, 1, 9999, out parts.Year);
            case 'y':
                bool hasYear = cursor.TakeNumber(2, 0, 99, out parts.Year);
                parts.Year += parts.Year < 69 ? 2000 : 1900;
                return hasYear;
            case 'm':
                return TakeShort(ref cursor, 1, 12, out parts.Month);
            case 'b' or 'h' or 'B':
                bool hasMonth = cursor.TakeWord(directive == 'B' ? Months : ShortMonths, out parts.Month);
                parts.Month++;
                return hasMonth;
            case 'd' or 'e':
                return cursor.Take(' ')
                    ? cursor.TakeNumber(1, 1, 9, out parts.Day)
                    : TakeShort(ref cursor, 1, 31, out parts.Day);
            case 'H':
                return TakeShort(ref cursor, 0, 23, out parts.Hour);
            case 'I':
                parts.HasTwelveHours = true;
                return TakeShort(ref cursor, 1, 12, out parts.Hour);
            case 'M':
                return TakeShort(ref cursor, 0, 59, out parts.Minute);
            case 'S':
                return TakeShort(ref cursor, 0, 59, out parts.Second);
            case 'f':
                return cursor.TakeFraction(out parts.Fraction, mostDigits: 6);
            case 'p':
                return cursor.TakeWord(Halves, out parts.Half);
            case 'z':
                return cursor.TakeZone(isStrict: false, out parts.Zone);
            case 'Z':
                return cursor.TakeWord(Zones, out _);
            case 'a' or 'A':
                return cursor.TakeWord(directive == 'A' ? Weekdays : ShortWeekdays, out parts.Weekday);
            case 'w' or 'u':
                return cursor.TakeNumber(1, directive == 'w' ? 0 : 1, directive == 'w' ? 6 : 7, out parts.Weekday);
            case 'j':
                return cursor.TakeNumber(3, 1, 366, out parts.DayOfYear)
                    || TakeShort(ref cursor, 1, 99, out parts.DayOfYear);
            default:
                parts.WeekKind = directive;
                return TakeShort(ref cursor, directive == 'V' ? 1 : 0, 53, out parts.Week);
        }
    }

    [MethodImpl(Inline)]
    private static bool TakeShort(ref ByteCursor cursor, int least, int most, out int number) =>
        cursor.TakeNumber(2, least, most, out number) || cursor.TakeNumber(1, least, most, out number);

    private static long? DayOf(in Parts parts)
    {
        // With no year, 29 February must be possible.
        int year = parts.Year < 0 ? 1904 : parts.Year;
        if (parts.DayOfYear > 0)
            return parts.DayOfYear <= Days.InYear(year) ? Days.Number(year, 1, 1) + parts.DayOfYear - 1 : null;
        if (parts.WeekKind == 0)
            return Days.Exists(year, parts.Month, parts.Day) ? Days.Number(year, parts.Month, parts.Day) : null;
        int firstWeekday = parts.WeekKind == 'U' ? 0 : 1;
        long newYear = Days.Number(year, 1, 1),
            firstWeek = parts.WeekKind == 'V'
                ? Days.FirstIsoWeek(year)
                : newYear + ((13 + firstWeekday - Days.Weekday(newYear)) % 7);
        return firstWeek + ((parts.Week - 1) * 7) + (parts.Weekday < 0 ? 0 : (parts.Weekday + 7 - firstWeekday) % 7);
    }

    private static string[] Lower(IEnumerable<string> names) => [.. names.Select(name => name.ToLowerInvariant())];

    private struct Parts
    {
        public int Year,
            Month,
            Day,
            DayOfYear,
            Week,
            Weekday,
            Hour,
            Half,
            Minute,
            Second,
            Zone;
        public long Fraction;
        public char WeekKind;
        public bool HasTwelveHours;
    }
}
