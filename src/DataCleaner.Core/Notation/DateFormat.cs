namespace DataCleaner.Notation;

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
internal readonly record struct ReadDate(DateTimeOffset Moment, DateParts Parts)
{
    /// <summary>Null for a value that is not a date.</summary>
    public static ReadDate? OfTyped(object? value) =>
        value switch
        {
            DateTime { Kind: DateTimeKind.Unspecified } date => new(
                new(date.Ticks, TimeSpan.Zero),
                DateParts.Date | DateParts.Time
            ),
            DateTime { Year: 1 or 9999 } date => OfTyped(DateTime.SpecifyKind(date, DateTimeKind.Unspecified)),
            DateTime date => OfTyped(new DateTimeOffset(date)),
            DateTimeOffset moment => new(moment, DateParts.Date | DateParts.Time | DateParts.Offset),

            // netstandard2.0 cannot name DateOnly.
            IFormattable day when day.GetType().Name == "DateOnly" => new(
                DateTimeOffset.Parse(day.ToString("O", null) + "T00:00Z", CultureInfo.InvariantCulture),
                DateParts.Date
            ),
            _ => null,
        };
}

/// <summary>A .NET date format that the user gave, checked for mistakes that would destroy dates.</summary>
public sealed class DateFormat
{
    private const string Weekday = "ddd";

    private readonly CultureInfo _culture;
    private readonly List<FormatToken> _tokens;
    private readonly string _parameter;

    /// <summary>
    /// The format with each / as a literal slash, if its order of day and month differs from the culture's.
    /// </summary>
    private readonly string? _withTrueSlashes;

    public DateFormat(string text, string parameter, CultureInfo culture)
    {
        (Text, _parameter, _culture) = (text, parameter, culture);
        if (DateFormatLint.Meant(text) is var meant && meant != text)
            throw NotAFormat(meant, null);
        try
        {
            Parts = FindParts();
            _tokens = FormatToken.Split(text.Length == 1 ? PatternOf(text[0]) : text);
        }
        catch (FormatException error)
        {
            throw NotAFormat(null, error);
        }
        string order = OrderOf(_tokens);
        if (
            order is "Mdy" or "dMy" or "Md" or "dM"
            && !OrderOf(FormatToken.Split(PatternOf('d'))).StartsWith(order, StringComparison.Ordinal)
        )
        {
            _withTrueSlashes = string.Concat(_tokens.Select(token => token.Text == "/" ? "'/'" : token.Text));
        }
        string words = string.Concat(_tokens.Select(token => token.Text.Trim('\'', '"', '\\')));
        SaysUtc = words.EndsWith("Z", StringComparison.Ordinal) || words.Contains("UTC") || words.Contains("GMT");
    }

    internal string Text { get; }

    /// <summary>The parts that it shows.</summary>
    internal DateParts Parts { get; }

    internal bool HasShortYear => _tokens.Exists(token => token is { Letter: 'y', Text.Length: <= 2 });

    /// <summary>Describes the part of a date that the format would leave out; null if there is none.</summary>
    internal string? Drops(ReadDate date) =>
        (Parts & DateParts.Time) == 0 ? (date.Moment.TimeOfDay.Ticks == 0 ? null : "a time of day")
        : date.Moment.Offset.Ticks != 0 && (Parts & DateParts.Offset) == 0 && !SaysUtc ? "a time zone"
        : date.Moment.Second != 0 && !_tokens.Exists(token => token.Letter == 's') ? "seconds"
        : null;

    private bool SaysUtc { get; }

    /// <summary>A warning about something in the format that may be a mistake.</summary>
    public string? Warning =>
        _tokens.Exists(token => token.Letter == 'h') && !_tokens.Exists(token => token.Letter == 't')
            ? $"{_parameter} '{Text}' has a 12-hour clock and no AM or PM, so 1 AM and 1 PM look the same. "
                + "Use HH for 24 hours, or add tt."
        : _tokens
            .Zip(_tokens.Skip(1), (left, right) => left.Text is "M" or "d" && right.Text is "M" or "d")
            .Contains(true)
            ? $"{_parameter} '{Text}' has nothing between month and day, so 111 may be 11 January or 1 November."
        : null;

    /// <summary>The text for a piped date; null for any other value.</summary>
    public string? WriteTyped(object? value) => ReadDate.OfTyped(value) is { } date ? Show(date.Moment) : null;

    /// <returns>Null if the format needs a part that the date lacks.</returns>
    internal string? Write(ReadDate date)
    {
        Calendar calendar = _culture.DateTimeFormat.Calendar;
        DateParts needed = Parts | (Text.Contains(Weekday) ? DateParts.Date : DateParts.None);
        bool canShow =
            date.Moment.DateTime >= calendar.MinSupportedDateTime
            && date.Moment.DateTime <= calendar.MaxSupportedDateTime;
        return canShow && (needed & ~date.Parts) == 0 ? Show(date.Moment) : null;
    }

    /// <summary>
    /// In .NET, / also matches the culture's own mark. But a date with that mark probably has the culture's order too:
    /// with de-DE, MM/dd/yyyy must not take 03.04.2024 for 4 March.
    /// </summary>
    internal ReadDate? Read(string text)
    {
        if (Parse(text, Text) is not { } moment)
            return null;
        bool maySwap = _withTrueSlashes is not null && moment.Day <= 12 && moment.Day != moment.Month;
        return maySwap && Parse(text, _withTrueSlashes!) is null ? null : new ReadDate(moment, Parts);
    }

    /// <summary>The parts that are written as numbers, such as dMy.</summary>
    private static string OrderOf(List<FormatToken> tokens) =>
        string.Concat(
            tokens
                .Where(token => token is { Letter: 'y' } or { Letter: 'M' or 'd', Text.Length: <= 2 })
                .Select(token => token.Letter)
        );

    private DateTimeOffset? Parse(string text, string format) =>
        DateTimeOffset.TryParseExact(
            text,
            format,
            _culture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowInnerWhite,
            out DateTimeOffset moment
        )
            ? moment
            : null;

    private string Show(DateTimeOffset moment) =>
        (SaysUtc ? moment.ToUniversalTime() : moment).ToString(Text, _culture);

    private string PatternOf(char standard) => _culture.DateTimeFormat.GetAllDateTimePatterns(standard)[0];

    /// <summary>
    /// Changes one part of a date at a time and sees whether the text changes. This works for both standard and custom
    /// formats.
    /// </summary>
    private DateParts FindParts()
    {
        var moment = new DateTimeOffset(2001, 2, 3, 4, 5, 6, TimeSpan.Zero);
        CultureInfo gregorian =
            _culture.DateTimeFormat.Calendar is GregorianCalendar ? _culture : CultureInfo.InvariantCulture;
        DateParts If(DateTimeOffset other, DateParts part) =>
            other.ToString(Text, gregorian) == moment.ToString(Text, gregorian) ? DateParts.None : part;

        // The steps keep the day of the week: 28 years, 4 weeks from 3 February, 1 week.
        DateParts parts =
            If(moment.AddYears(28), DateParts.Year)
            | If(moment.AddMonths(1), DateParts.Month)
            | If(moment.AddDays(7), DateParts.Day)
            | If(moment.AddHours(1).AddMinutes(1), DateParts.Time)
            | If(new DateTimeOffset(moment.DateTime, TimeSpan.FromHours(1)), DateParts.Offset);
        return parts != DateParts.None || Text.Contains(Weekday) ? parts : throw new FormatException();
    }

    private TableException NotAFormat(string? meant, Exception? cause) =>
        new(
            ErrorId.InvalidOption,
            meant is null
                ? $"{_parameter} '{Text}' is not a .NET date format. Give one such as yyyy-MM-dd or 'd MMM yyyy', with any words in quotes."
                : $"In .NET, {_parameter} '{Text}' does not mean what it seems to. Give {_parameter} \"{meant}\".",
            cause
        );
}
