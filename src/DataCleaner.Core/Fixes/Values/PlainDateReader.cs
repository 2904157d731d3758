using System.Text.RegularExpressions;
using DataCleaner.Notation;

namespace DataCleaner.Fixes;

/// <summary>Reads the dates that cannot be misunderstood: those with the year first, and those with the month by name.</summary>
internal sealed class PlainDateReader
{
    private const string Year = "(?<year>[0-9]{4})",
        Day = "(?<day>[0-9]{1,2})(?:st|nd|rd|th|er)?",
        Name = @"(?<name>[\p{L}\p{M}]+)",
        Gap = @"(?:[-/.,\s]+(?:(?:of|de)\s+)?)?";
    private const string Time =
        @"(?:(?:T|,?\s+)(?<time>[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]{1,7})?)?(?:\s*[AP]M)?)\s*(?<zone>Z|[-+][0-9]{2}(?::?[0-9]{2})?)?)?";
    private const int LongestDate = 80;

    private static readonly string[] Numerals =
    [
        "i",
        "ii",
        "iii",
        "iv",
        "v",
        "vi",
        "vii",
        "viii",
        "ix",
        "x",
        "xi",
        "xii",
    ];

    private static readonly Regex Pattern = new(
        $@"^(?:(?<weekday>\p{{L}}+)\.?,?\s+)??(?:{Year}(?<mark>[-/.])(?<month>[0-9]{{1,2}})(?:\k<mark>{Day})?|(?<year>(?:1[5-9]|20)[0-9]{{2}})(?<month>[0-9]{{2}})(?<day>[0-9]{{2}})"
            + $@"|{Year}{Gap}{Name}{Gap}{Day}|(?:{Day}{Gap})?{Name}{Gap}{Year}|{Name}{Gap}{Day}[-/.,\s]+{Year}|{Year}){Time}$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly Dictionary<string, int> _months = new(StringComparer.OrdinalIgnoreCase) { ["Sept"] = 9 };
    private readonly Dictionary<string, DayOfWeek> _weekdays = new(StringComparer.OrdinalIgnoreCase);

    public PlainDateReader(CultureInfo culture)
    {
        foreach (
            DateTimeFormatInfo names in (DateTimeFormatInfo[])[DateTimeFormatInfo.InvariantInfo, culture.DateTimeFormat]
        )
        {
            if (names.Calendar is not GregorianCalendar)
                continue;
            foreach (
                string[] months in (string[][])
                    [
                        Numerals,
                        names.MonthNames,
                        names.AbbreviatedMonthNames,
                        names.MonthGenitiveNames,
                        names.AbbreviatedMonthGenitiveNames,
                    ]
            )
            {
                for (int month = 1; month <= 12; month++)
                    _months[months[month - 1].TrimEnd('.')] = month;
            }
            for (var day = DayOfWeek.Sunday; day <= DayOfWeek.Saturday; day++)
                _weekdays[names.GetDayName(day)] = _weekdays[names.GetAbbreviatedDayName(day).TrimEnd('.')] = day;
        }
    }

    public ReadDate? Read(string text)
    {
        if (text.Length > LongestDate || Pattern.Match(text) is not { Success: true } match)
            return null;
        string? Part(string name) => match.Groups[name].Success ? match.Groups[name].Value : null;
        string? month = Part("month"),
            day = Part("day"),
            time = Part("time"),
            zone = Part("zone");
        if (Part("name") is { } name)
            month = _months.TryGetValue(name, out int number) ? number.ToString(CultureInfo.InvariantCulture) : "0";

        string iso =
            $"{Part("year")}-{(month ?? "1").PadLeft(2, '0')}-{(day ?? "1").PadLeft(2, '0')} {time}{zone?.ToUpperInvariant()}";
        if (
            !DateTimeOffset.TryParse(
                iso,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out DateTimeOffset moment
            )
            || moment.Month.ToString(CultureInfo.InvariantCulture) != (month ?? "1").TrimStart('0')
        )
        {
            return null;
        }
        if (
            Part("weekday") is { } weekday
            && !(_weekdays.TryGetValue(weekday, out DayOfWeek named) && named == moment.DayOfWeek && day is not null)
        )
        {
            return null;
        }

        static DateParts If(string? given, DateParts part) => given is null ? DateParts.None : part;
        return new ReadDate(
            moment,
            DateParts.Year
                | If(month, DateParts.Month)
                | If(day, DateParts.Day)
                | If(time, DateParts.Time)
                | If(zone, DateParts.Offset)
        );
    }
}
