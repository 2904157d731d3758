using System.Text.RegularExpressions;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Columns.Types;

/// <summary>How a field writes its dates or times.</summary>
internal sealed class DateReader : FieldReader
{
    private const int FormatsSampled = 400;

    private readonly Column _column;
    private readonly DateSurvey _survey;
    private readonly int _notation;
    private string? _format;
    private bool? _hasEnglishMonths,
        _mayBeSwapped;

    private DateReader(Column column, DateSurvey survey, FieldType type)
        : base(type, survey.Dates)
    {
        (_column, _survey) = (column, survey);
        _notation = survey.Notations.Commonest();
    }

    public override string Format => _format ??= CommonestFormat(_notation);

    public override string Plural => Type == FieldType.Time ? "times" : "dates";

    /// <summary>If so, the century of its magnitudes is a guess.</summary>
    public bool HasShortYears => (_notation & 2) != 0;

    public DayMonthSurvey DayMonth => _survey.DayMonth;

    private DateOrder Order => (DateOrder)(_notation >> 16);

    public static DateReader? Learn(Column column)
    {
        if (!column.Traits.Has(Traits.Digit))
            return null;
        var survey = new DateSurvey(column);
        var order = (DateOrder)(survey.Notations.Commonest() >> 16);

        // Eight digits are a date, and 1:23 a time, only if nearly all values of that form are valid as one.
        bool isSure =
            order is not (DateOrder.Compact or DateOrder.None)
            || survey.Impossible * (order == DateOrder.Compact ? 8 : 20) <= survey.Dates;
        if (
            !isSure
            || survey.Dates <= survey.BareYears / 2
            || (survey.Dates + survey.BareYears) * 2 <= column.Real
            || survey.Dates <= survey.Impossible * 3
        )
        {
            return null;
        }

        if (order == DateOrder.Compact && survey.Dates * 10 < column.Real * 8)
            return null;
        FieldType type =
            order == DateOrder.None ? FieldType.Time
            : survey.WithTime * 2 > survey.Dates ? FieldType.DateTime
            : FieldType.Date;
        return new DateReader(column, survey, type);
    }

    [MethodImpl(Hot)]
    public override ValueReading Read(ReadOnlySpan<byte> text)
    {
        // An ISO interval counts as its start.
        if (!DateScanner.TryRead(text, DateWords.European, out WrittenDate date))
        {
            return
                Order == DateOrder.YearFirst
                && text.IndexOf((byte)'/') is >= 4 and int slash
                && text[4] == '-'
                && IsEnd(text[(slash + 1)..])
                ? Read(text[..slash])
                : default;
        }

        bool isDayFirst = _survey.IsDayFirst(date.Mark);
        DateTime? usual = date.Resolve(isDayFirst);
        if (
            (usual ?? date.Resolve(!isDayFirst)) is not { } moment
            || (Type != FieldType.Time && date.Order == DateOrder.None)
        )
        {
            return default;
        }

        if (Type == FieldType.Time)
        {
            return (date.Parts & DateParts.Time) == 0
                ? default
                : new(true, moment.TimeOfDay.TotalDays, date.Notation == _notation);
        }

        if (date.Parts == DateParts.Year && date.Year is < 1000 or > 2200)
            return default;

        bool isLessPrecise =
            (date.Parts & DateParts.Day) == 0
            && (
                date.Notation == _notation
                || (Order == DateOrder.YearFirst && date.Parts == DateParts.Year)
                || (Order == DateOrder.DayName && date.Order == DateOrder.NameDay)
            );
        bool lacksYear = (date.Parts & DateParts.Year) == 0 && _survey.Yearless * 2 < _survey.Dates;
        double days = (moment.Ticks - (date.OffsetMinutes * TimeSpan.TicksPerMinute)) / (double)TimeSpan.TicksPerDay;
        return lacksYear
            ? default
            : new(true, days, isLessPrecise || (date.Notation == _notation && usual is not null));
    }

    public override string? Rewrite(ReadOnlySpan<byte> text)
    {
        if (!DateScanner.TryRead(text, DateWords.European, out WrittenDate date))
            return null;

        // 4:00 among times with AM and PM may be either.
        bool lacksHalfOfDay =
            !date.HasTwelveHours && new TimeSpan(date.TimeTicks).Hours is >= 1 and <= 12 && Format.Contains("tt");
        if (lacksHalfOfDay || (date.Parts & DateParts.Offset) != 0)
            return null;
        if (Type == FieldType.Time)
            return date.Order == DateOrder.None && date.Resolve(false) is { } time ? Write(time, date.Parts) : null;
        if ((date.Parts & DateParts.Date) != DateParts.Date || MayHaveYearFirst(date))
            return null;

        DateTime[] readings =
        [
            .. ((DateTime?[])[date.Resolve(false), date.Resolve(true)]).OfType<DateTime>().Distinct(),
        ];
        if (readings.Length > 1 && _survey.KnowsOrder(date.Mark) && !DayMonth.HasBothOrders)
            readings = [date.Resolve(_survey.IsDayFirst(date.Mark))!.Value];
        if (date.HasShortYear)
        {
            readings =
            [
                .. readings.SelectMany(reading => (DateTime[])[reading.AddYears(-100), reading]).Where(IsInRange),
            ];
        }

        return readings is [var only] ? Write(only, date.Parts) : null;
    }

    /// <summary>In the field's format; null if that would invent a part, drop one, or guess between day and month.</summary>
    public string? Write(DateTime moment, DateParts parts)
    {
        bool guesses = Order == DateOrder.YearLast && !_survey.KnowsOrder((byte)(_notation >> 8));

        // To make all the dates alike would destroy the only sign of a swap.
        bool hidesSwap =
            (_mayBeSwapped ??= DayMonth.MayBeSwapped) && !(Order == DateOrder.YearLast && moment.Day == moment.Month);
        return guesses || hidesSwap || (Format.Contains("MMM") && !HasEnglishMonths())
            ? null
            : Write(moment, parts, Format);
    }

    /// <summary>Null unless the result reads back as the same moment, with no part invented.</summary>
    public static string? Write(DateTime moment, DateParts parts, string format)
    {
        bool invents =
            (Regex.IsMatch(format, "[Hh]:mm") && (parts & DateParts.Time) == 0)
            || format.IndexOfAny(['z', 'Z', '\'']) >= 0;
        if (invents)
            return null;
        string text = moment.ToString(format, CultureInfo.InvariantCulture);
        bool keepsAll =
            DateScanner.TryRead(Utf8Text.Encode(text), DateWords.European, out WrittenDate written)
            && (written.Parts & DateParts.Date) == (parts & DateParts.Date)
            && written.Resolve(Regex.IsMatch(format, "d[-./]M")) == moment;
        return keepsAll ? text : null;
    }

    /// <summary>The format of the dates that have day and month as numbers, and the year last.</summary>
    public string FormatOfTextDates() =>
        CommonestFormat(
            _survey
                .Notations.Where(notation => (DateOrder)(notation.Key >> 16) == DateOrder.YearLast)
                .OrderByDescending(notation => notation.Value)
                .First()
                .Key
        );

    public override string Show(double magnitude) =>
        new DateTime((long)(Math.Max(0, Math.Min(magnitude, 3_652_058)) * TimeSpan.TicksPerDay) + 5000).ToString(
            Type == FieldType.Time ? "HH:mm" : "yyyy-MM-dd",
            CultureInfo.InvariantCulture
        );

    private static bool IsEnd(ReadOnlySpan<byte> text) =>
        DateScanner.TryRead(text, DateWords.European, out _)
        || (text.Length is 2 or 5 && !ValueTraits.Of(text).Has(Traits.Letter));

    private bool HasEnglishMonths() =>
        _hasEnglishMonths ??= _column
            .Values.Take(FormatsSampled)
            .All(value =>
                !DateScanner.TryRead(value.Span, DateWords.European, out WrittenDate date)
                || date.Notation != _notation
                || date.Resolve(false) is not { } moment
                || value
                    .ToString()
                    .Contains(moment.ToString("MMM", CultureInfo.InvariantCulture), StringComparison.OrdinalIgnoreCase)
            );

    /// <summary>Among dates that start with the year, 23-05-14 may do so too.</summary>
    private bool MayHaveYearFirst(in WrittenDate date) =>
        Order == DateOrder.YearFirst
        && date is { Order: DateOrder.YearLast, HasShortYear: true }
        && (date with { Order = Order, Year = date.Month, Month = date.Day, Day = date.Year }).Resolve(false)
            is { } rival
        && (date.Mark == (byte)(_notation >> 8) || (rival.Year >= _survey.FirstYear && rival.Year <= _survey.LastYear));

    private bool IsInRange(DateTime moment) =>
        moment.Year >= _survey.FirstYear - 10 && moment.Year <= _survey.LastYear + 10;

    /// <summary>Days and months are padded unless more values show that they are not.</summary>
    private string CommonestFormat(int notation)
    {
        var formats = new Dictionary<string, long>();
        long zeroLed = 0;
        ColumnValue[] values = _column.Values;
        for (int index = 0; index < values.Length; index += 1 + (values.Length / FormatsSampled))
        {
            if (
                values[index].Count > 0
                && DateScanner.TryRead(values[index].Span, DateWords.European, out WrittenDate date)
                && date.Notation == notation
            )
            {
                formats.Increase(
                    DateScanner.FormatOf(values[index].Span, _survey.IsDayFirst(date.Mark)),
                    values[index].Count
                );
                zeroLed += Regex.IsMatch(values[index].ToString(), @"(?<![\d:])0\d[-./ ]|^\d{4}\D\d\d?\D0")
                    ? values[index].Count
                    : 0;
            }
        }
        static string Unpadded(string format) =>
            Regex.Replace(format, @"(?<![dM])(dd|MM)(?![dM])|HH|hh", match => match.Value[..1]).Replace("MMMM", "MMM");
        if (
            formats
                .GroupBy(format => Unpadded(format.Key))
                .OrderByDescending(alike => alike.Sum(format => format.Value))
                .FirstOrDefault()
            is not { } commonest
        )
        {
            return "yyyy-MM-dd";
        }

        long total = commonest.Sum(format => format.Value);
        List<FormatToken>[] spellings = [.. commonest.Select(format => FormatToken.Split(format.Key))];
        string Choose(FormatToken token, int index)
        {
            long With(int length) =>
                commonest.Where((_, i) => spellings[i][index].Text.Length == length).Sum(format => format.Value);
            return token.Letter is not ('d' or 'M' or 'H' or 'h')
                ? token.Text
                : new string(
                    token.Letter,
                    token.Text.Length > 2 ? (With(4) * 2 > total ? 4 : 3)
                        : With(1) * 20 > total && With(1) > zeroLed ? 1
                        : 2
                );
        }
        return string.Concat(spellings[0].Select(Choose));
    }
}
