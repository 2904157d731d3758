using DataCleaner.Notation;
using static DataCleaner.Standards.DarwinCore.Term;

namespace DataCleaner.Standards.DarwinCore;

/// <summary>Dates, their parts, and whether they agree.</summary>
internal static class DateRules
{
    private const string NotIso = "Is not an ISO 8601 date or interval, such as 2011-04-03.";

    private static readonly long FirstGregorianDay = Days.Number(1582, 11, 15),
        FirstLinnaeanDay = Days.Number(1753, 1, 1);

    public static IEnumerable<TermRule> All =>
        [
            new("VALIDATION_EVENTDATE_STANDARD", EventDate, NotIso, record => record.Period(EventDate) is null),
            new(
                "VALIDATION_EVENTDATE_INRANGE",
                EventDate,
                "Is before 15 November 1582, or after this year.",
                record =>
                    record.Period(EventDate) is { } date
                    && (date.First < FirstGregorianDay || date.Last > Days.Number(record.Today.Year, 12, 31))
            ),
            new(
                "VALIDATION_EVENT_CONSISTENT",
                EventDate,
                "Does not agree with the year, month, day or days of the year.",
                PartsDisagree
            ),
            new(
                "VALIDATION_DATEIDENTIFIED_STANDARD",
                DateIdentified,
                NotIso,
                record => record.Period(DateIdentified) is null
            ),
            new(
                "VALIDATION_DATEIDENTIFIED_INRANGE",
                DateIdentified,
                "Is before the event, before 1753, or in the future.",
                IsIdentifiedOutOfRange
            ),
            new(
                "VALIDATION_YEAR_INRANGE",
                Year,
                "Is before 1582, or after this year.",
                record => record.Integer(Year) is { } year && (year < 1582 || year > record.Today.Year)
            ),
            new(
                "VALIDATION_MONTH_STANDARD",
                Month,
                "Is not an integer from 1 to 12.",
                record => record.Integer(Month) is not (>= 1 and <= 12)
            ),
            new(
                "VALIDATION_DAY_STANDARD",
                Day,
                "Is not an integer from 1 to 31.",
                record => record.Integer(Day) is not (>= 1 and <= 31)
            ),
            new("VALIDATION_DAY_INRANGE", Day, "Is not a day that exists in that month.", IsDayOutOfRange),
            DayOfYear("VALIDATION_STARTDAYOFYEAR_INRANGE", StartDayOfYear, date => date.FirstDate),
            DayOfYear("VALIDATION_ENDDAYOFYEAR_INRANGE", EndDayOfYear, date => date.LastDate),
        ];

    private static TermRule DayOfYear(string name, Term term, Func<IsoPeriod, DateTime> end) =>
        new(
            name,
            term,
            "Is not a day that exists in that year.",
            record =>
                record.Integer(term) == 366
                    ? record.Period(EventDate) is { } date && !Days.IsLeap(end(date).Year)
                    : record.Integer(term) is not (>= 1 and <= 365)
        );

    private static bool IsDayOutOfRange(DarwinCoreRecord record) =>
        (record.Integer(Day), record.Integer(Month)) switch
        {
            (null or (>= 1 and <= 28), _) => false,
            ( < 1 or > 31, _) => true,
            (29, 2) => record.Integer(Year) is { } year && !Days.IsLeap(year),
            (int day, >= 1 and <= 12 and int month) => day > Days.InMonth(1, month),
            _ => false,
        };

    // A date of this year or month counts as past if it has begun.
    private static bool IsIdentifiedOutOfRange(DarwinCoreRecord record) =>
        record.Period(DateIdentified) is { } date
        && (!record.Has(EventDate) || record.Period(EventDate) is not null)
        && (
            date.First < FirstLinnaeanDay
            || date.FirstDate > record.Today
            || date.Last < record.Period(EventDate)?.First
        );

    [MethodImpl(Hot)]
    private static bool PartsDisagree(DarwinCoreRecord record)
    {
        // A date that cannot be read is reported by the rule for its format, and not here.
        if (record.Period(EventDate) is not { } date)
            return false;
        (DateTime first, DateTime last) = (date.FirstDate, date.LastDate);
        bool isOneYear = first.Year == last.Year,
            hasDays = date.Precision == 3;
        bool Differs(Term term, bool isDefined, int expected) =>
            record.Has(term) && !(isDefined && record.Integer(term) == expected);
        return Differs(Year, isOneYear, first.Year)
            || Differs(Month, date.Precision >= 2 && isOneYear && first.Month == last.Month, first.Month)
            || Differs(Day, hasDays && first == last, first.Day)
            || Differs(StartDayOfYear, hasDays, first.DayOfYear)
            || Differs(EndDayOfYear, hasDays, last.DayOfYear);
    }
}
