using System.Text.RegularExpressions;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

internal readonly record struct ConvertedDate(string Text, bool GuessedCentury = false, string? Dropped = null)
{
    public int Month { get; init; }

    /// <summary>The parts that the original had.</summary>
    public DateParts Parts { get; init; }
}

/// <summary>Reformats a date, unless that would take a guess or invent a part.</summary>
public sealed class DateConverter
{
    internal const string Disputed = "The formats of -From disagree on it",
        LacksPart = "It lacks a part that -To needs",
        Impossible = "There is no such day or time";

    private const int FirstOf2200 = 109_575;

    private readonly DateFormat[] _from;
    private readonly DateFormat _to;
    private readonly CultureInfo _culture;
    private readonly DateWords _words;
    private readonly bool _knowsCentury,
        _readsSerials;

    /// <param name="maxYear">The latest year that two digits may mean.</param>
    public DateConverter(IReadOnlyList<string> from, string to, CultureInfo culture, int? maxYear = null)
    {
        _culture = maxYear is { } year ? WithMaxYear(culture, year) : culture;
        _knowsCentury = maxYear is not null;
        _readsSerials = from.Any(IsExcel);
        _from = [.. from.Where(format => !IsExcel(format)).Select(format => new DateFormat(format, "-From", _culture))];
        _to = new DateFormat(to, "-To", _culture);
        _words = new DateWords(culture);
    }

    /// <summary>Warnings about the options themselves.</summary>
    public IEnumerable<string> Warnings =>
        _from.Append(_to).Select(format => format.Warning).Append(CalendarWarning).OfType<string>();

    internal int MaxYear => _culture.DateTimeFormat.Calendar.TwoDigitYearMax;

    internal bool HasFrom => _from.Length > 0 || _readsSerials;

    private string? CalendarWarning =>
        _culture.DateTimeFormat.Calendar is GregorianCalendar
            ? null
            : $"-Culture {_culture.Name} does not use the Gregorian calendar, so -From and -To count years in its own: "
                + $"2020 is {_culture.DateTimeFormat.Calendar.GetYear(new DateTime(2020, 6, 1))}.";

    /// <returns>Null if the value must stay as it is.</returns>
    internal ConvertedDate? Convert(string value)
    {
        string text = Characters.TrimInvisible(value);
        if (!Array.Exists(_from, format => format.Read(text) is not null))
            return Write(ReadSerial(text) ?? ReadPlain(text));

        // Formats that disagree, as dd/MM and MM/dd can, leave the value undecided.
        ConvertedDate? result = null;
        foreach (DateFormat format in _from)
        {
            if (Write(format.Read(text)) is not { } written)
                continue;
            if (result is not null && result.Value.Text != written.Text)
                return null;
            result ??= written with { GuessedCentury = format.HasShortYear && !_knowsCentury };
        }
        return result;
    }

    /// <summary>Why <see cref="Convert"/> leaves a value unchanged.</summary>
    internal string WhyNot(string value)
    {
        string text = Characters.TrimInvisible(value);
        ReadDate[] readings = [.. _from.Select(format => format.Read(text)).OfType<ReadDate>()];
        if (readings.Any(reading => Write(reading) is not null))
            return Disputed;
        if (readings.Length > 0 || (ReadSerial(text) ?? ReadPlain(text)) is not null)
            return LacksPart;
        return !DateScanner.TryRead(Utf8Text.Encode(WithWesternMarks(text)), _words, out WrittenDate date)
                ? "It is no date in a known format"
            : date.Resolve(false) is null && date.Resolve(true) is null ? Impossible
            : date.HasShortYear ? "Its year has two digits; give its format with -From"
            : "Its day and month could be mistaken; give its format with -From";
    }

    /// <summary>Converts a piped date, which needs no parsing. Null for any other value.</summary>
    internal ConvertedDate? ConvertTyped(object? value) => Write(ReadDate.OfTyped(value));

    private static bool IsExcel(string format) => format.Equals("Excel", StringComparison.OrdinalIgnoreCase);

    /// <summary>2024年3月5日 and 2024년 3월 5일 become 2024-3-5, and wide digits become ordinary ones.</summary>
    private static string WithWesternMarks(string text) =>
        text.All(character => character < '\u3000')
            ? text
            : Regex
                .Replace(
                    FullWidth.ToOrdinary(text),
                    "^([0-9]{4}) ?[年년] ?([0-9]{1,2}) ?[月월](?: ?([0-9]{1,2}) ?[日일] ?|$)",
                    date => $"{date.Groups[1]}-{date.Groups[2]}" + (date.Groups[3].Success ? $"-{date.Groups[3]} " : "")
                )
                .TrimEnd();

    /// <summary>
    /// 2020 is more likely a year than the serial number of a day in 1905, and 202001 is more likely a month.
    /// </summary>
    private ReadDate? ReadSerial(string text) =>
        _readsSerials
        && double.TryParse(
            text.Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out double serial
        )
        && text[0] != '0'
        && serial < FirstOf2200
        && !(text.Length == 4 && serial is >= 1500 and <= 2100)
        && text.IndexOfAny([',', '.']) is var mark
        && (mark is < 0 or >= 5 || text.Length - mark > 5)
        && SerialDates.ToDate(serial) is { } moment
            ? new(new(moment.Ticks, TimeSpan.Zero), DateParts.Date | DateParts.Time)
            : null;

    private ReadDate? ReadPlain(string text) =>
        DateScanner.TryRead(
            Utf8Text.Encode(WithWesternMarks(Characters.WithoutInvisibles(text))),
            _words,
            out WrittenDate date
        )
            ? date.AsPlain()
            : null;

    private ConvertedDate? Write(ReadDate? date) =>
        date is { } read && _to.Write(read) is { } text
            ? new(text, Dropped: _to.Drops(read)) { Month = read.Moment.Month, Parts = read.Parts }
            : null;

    private static CultureInfo WithMaxYear(CultureInfo culture, int year)
    {
        var own = (CultureInfo)culture.Clone();
        var calendar = (Calendar)own.DateTimeFormat.Calendar.Clone();
        try
        {
            calendar.TwoDigitYearMax = year;
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"-MaxYear {year} is not a valid year in the calendar that is used.",
                error
            );
        }
        own.DateTimeFormat.Calendar = calendar;
        return own;
    }
}
