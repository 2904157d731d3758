using DataCleaner.Notation;

namespace DataCleaner.Columns.Types;

/// <summary>Counts the cells of a field by how they write dates.</summary>
internal sealed class DateSurvey
{
    // By the mark between the numbers: the cells that can only have the day first, less those that can only have the month.
    private readonly Dictionary<byte, long> _dayFirst = [];

    // Those that open with a 1. Where nearly all do, they are months and not twelve days of January.
    private long _firstsOfMonths;

    public DateSurvey(Column column)
    {
        long others = 0;
        foreach (ColumnValue value in column.Values)
        {
            if (
                value.Traits.Has(Traits.Digit)
                && DateScanner.TryRead(value.Span, DateWords.European, out WrittenDate date)
            )
            {
                Add(date, value.Count);
            }
            else if (value.Placeholder == PlaceholderKind.None && (others += value.Count) * 2 >= column.Real)
            {
                return;
            }
        }

        // Only beside such text can a count of days be a swapped date.
        foreach (
            ColumnValue value in others > 0 && (DayMonth.HasDayFirst || DayMonth.HasMonthFirst) ? column.Values : []
        )
        {
            if (value is { Count: > 0, Placeholder: PlaceholderKind.None })
                DayMonth.AddSerial(value.Span);
        }
    }

    public DayMonthSurvey DayMonth { get; } = new();

    /// <summary>Times too, but no bare years.</summary>
    public long Dates { get; private set; }

    public long BareYears { get; private set; }

    public long Impossible { get; private set; }

    public long WithTime { get; private set; }

    public long Yearless { get; private set; }

    /// <summary>Of those written in full.</summary>
    public int FirstYear { get; private set; } = 9999;

    public int LastYear { get; private set; }

    public Dictionary<int, long> Notations { get; } = [];

    /// <summary>If no value shows the order, dates with slashes are read month first, and all others day first.</summary>
    [MethodImpl(Inline)]
    public bool IsDayFirst(byte mark) =>
        _dayFirst.TryGetValue(mark, out long lead) && lead != 0
            ? lead > 0
            : mark != '/' || _firstsOfMonths * 10 > Dates * 9;

    public bool KnowsOrder(byte mark) => _dayFirst.TryGetValue(mark, out long lead) && lead != 0;

    private void Add(in WrittenDate date, long count)
    {
        bool monthFirst = date.Resolve(false) is not null,
            dayFirst = date.Order == DateOrder.YearLast ? date.Resolve(true) is not null : monthFirst;
        if (date.Parts == DateParts.Year)
        {
            BareYears += date.Year is >= 1000 and <= 2200 ? count : 0;
            return;
        }

        // 2011.5 is a number.
        if (
            (!monthFirst && !dayFirst)
            || (
                date.Mark == '.'
                && date.Parts == (DateParts.Year | DateParts.Month)
                && date.Order == DateOrder.YearFirst
            )
        )
        {
            Impossible += count;
            return;
        }
        Dates += count;
        DayMonth.Add(date);
        _firstsOfMonths += date.Order == DateOrder.YearLast && date.Resolve(true)?.Day == 1 ? count : 0;
        WithTime += (date.Parts & DateParts.Time) != 0 ? count : 0;
        Yearless += (date.Parts & DateParts.Year) == 0 ? count : 0;
        Notations.Increase(date.Notation, count);
        if (dayFirst != monthFirst)
            _dayFirst.Increase(date.Mark, dayFirst ? count : -count);
        if (!date.HasShortYear && date.Year > 0)
            (FirstYear, LastYear) = (Math.Min(FirstYear, date.Year), Math.Max(LastYear, date.Year));
    }
}
