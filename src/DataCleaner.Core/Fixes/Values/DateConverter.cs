using DataCleaner.Text;

namespace DataCleaner.Fixes;

[Flags]
internal enum DateParts
{
    None = 0,
    Year = 1,
    Month = 2,
    Day = 4,
    Time = 8,
    Offset = 16,
    Date = Year | Month | Day,
}

/// <summary>A date as it was read, with the parts that the text really gave.</summary>
internal readonly record struct ReadDate(DateTimeOffset Moment, DateParts Parts);

/// <summary>Reformats a date, unless that would take a guess or invent a part.</summary>
public sealed class DateConverter
{
    private const string Weekday = "ddd";

    private readonly (string Format, DateParts Parts)[] _from;
    private readonly string _to;
    private readonly DateParts _needed;
    private readonly CultureInfo _culture;
    private readonly PlainDateReader _plain;

    public DateConverter(IReadOnlyList<string> from, string to, CultureInfo culture)
    {
        _culture = culture;
        _from = [.. from.Select(format => (format, PartsOf(format)))];
        _to = to;
        _needed = PartsOf(to) | (to.Contains(Weekday) ? DateParts.Date : DateParts.None);
        _plain = new PlainDateReader(culture);
    }

    /// <returns>Null if the value must stay as it is.</returns>
    internal string? Convert(string value)
    {
        string text = Characters.TrimInvisible(value);
        if (_from.Length == 0)
            return _plain.Read(text) is { } date ? Format(date) : null;

        // Formats that disagree, as dd/MM and MM/dd can, leave the value undecided.
        string? result = null;
        foreach ((string format, DateParts parts) in _from)
        {
            if (
                !DateTimeOffset.TryParseExact(
                    text,
                    format,
                    _culture,
                    DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowInnerWhite,
                    out DateTimeOffset moment
                ) || Format(new ReadDate(moment, parts)) is not { } formatted
            )
            {
                continue;
            }
            if (result is not null && result != formatted)
                return null;
            result = formatted;
        }
        return result;
    }

    /// <summary>A piped date needs no reading. Null for any other value.</summary>
    internal string? ConvertTyped(object? value) =>
        value switch
        {
            DateTime date => Format(
                new ReadDate(new DateTimeOffset(date.Ticks, TimeSpan.Zero), DateParts.Date | DateParts.Time)
            ),
            DateTimeOffset moment => Format(new ReadDate(moment, DateParts.Date | DateParts.Time | DateParts.Offset)),
            _ => null,
        };

    private string? Format(ReadDate date)
    {
        Calendar calendar = _culture.DateTimeFormat.Calendar;
        bool canShow =
            date.Moment.DateTime >= calendar.MinSupportedDateTime
            && date.Moment.DateTime <= calendar.MaxSupportedDateTime;
        return canShow && (_needed & ~date.Parts) == 0 ? date.Moment.ToString(_to, _culture) : null;
    }

    /// <summary>Finds which parts a format shows by changing one at a time, which serves standard and custom formats alike.</summary>
    private DateParts PartsOf(string format)
    {
        var moment = new DateTimeOffset(2001, 2, 3, 4, 5, 6, TimeSpan.Zero);
        CultureInfo gregorian =
            _culture.DateTimeFormat.Calendar is GregorianCalendar ? _culture : CultureInfo.InvariantCulture;
        DateParts If(DateTimeOffset other, DateParts part) =>
            other.ToString(format, gregorian) == moment.ToString(format, gregorian) ? DateParts.None : part;
        try
        {
            // The steps keep the day of the week: 28 years, 4 weeks from 3 February, 1 week.
            DateParts parts =
                If(moment.AddYears(28), DateParts.Year)
                | If(moment.AddMonths(1), DateParts.Month)
                | If(moment.AddDays(7), DateParts.Day)
                | If(moment.AddHours(1).AddMinutes(1), DateParts.Time)
                | If(new DateTimeOffset(moment.DateTime, TimeSpan.FromHours(1)), DateParts.Offset);
            return parts != DateParts.None || format.Contains(Weekday) ? parts : throw new FormatException();
        }
        catch (FormatException error)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"'{format}' is not a .NET date format. Give one such as yyyy-MM-dd or 'd MMM yyyy'.",
                error
            );
        }
    }
}
