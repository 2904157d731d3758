namespace DataCleaner.Notation;

/// <summary>
/// What a field's dates show about the order of day and month. It keeps only which days of the year occur, so a date
/// may be added any number of times, in any order.
/// </summary>
/// <remarks>
/// A spreadsheet that expects the other order converts only the dates that it can read, which are days 1 to 12, and
/// swaps their day and month. Such a field has <em>plain</em> dates (2023-01-03) whose day is never over 12, beside
/// <em>text</em> dates (13/03/2023) whose day always is.
/// </remarks>
internal sealed class DayMonthSurvey
{
    private const int Months = 12;

    // Of all dates, 39% fall on days 1 to 12.
    private const double EarlyShare = 0.39,
        MostChance = 0.02;

    private readonly HashSet<(int Month, int Day)> _earlyPlain = [],
        _lateText = [];

    // Dates that such a spreadsheet would not have left: plain ones after the 12th, and text ones up to it.
    private readonly HashSet<(int Month, int Day)> _exceptions = [];

    /// <summary>Whether some date can only be read with the day first.</summary>
    public bool HasDayFirst { get; private set; }

    public bool HasMonthFirst { get; private set; }

    /// <summary>If so, the field does not show what 03/04/2023 means.</summary>
    public bool HasBothOrders => HasDayFirst && HasMonthFirst;

    public bool HasExceptions => _exceptions.Count > 0;

    /// <summary>
    /// Whether the field looks as if day and month were swapped, even if it has too few dates to rule out chance.
    /// </summary>
    public bool MayBeSwapped =>
        HasDayFirst != HasMonthFirst
        && _exceptions.Count * 20 <= _earlyPlain.Count + _lateText.Count
        && _earlyPlain.Any(date => date.Month != date.Day)
        // Swapped dates cover about as many months as the text dates do. A list of the first day of each month does
        // not.
        && (PlainDays.Count * 2) + 1 >= Math.Min(TextMonths.Count, _earlyPlain.Count);

    /// <summary>Whether it may be swapped, and has enough dates to rule out chance.</summary>
    public bool IsSwapped =>
        MayBeSwapped
        && _earlyPlain.Count > 1
        && Math.Pow(EarlyShare, _earlyPlain.Count) * Math.Pow(1 - EarlyShare, _lateText.Count) <= MostChance
        && (_lateText.Count * 2 >= _earlyPlain.Count || (PlainDays.IsSubsetOf(TextMonths) && PlainDays.Max() > 1));

    private HashSet<int> PlainDays => [.. _earlyPlain.Select(date => date.Day)];

    private HashSet<int> TextMonths => [.. _lateText.Select(date => date.Month)];

    /// <summary>The date with its day and month exchanged; null if the result is invalid or the same date.</summary>
    public static DateTime? Swap(DateTime date) =>
        date.Day > Months || date.Day == date.Month
            ? null
            : new DateTime(date.Year, date.Day, date.Month) + date.TimeOfDay;

    /// <summary>
    /// Whether a spreadsheet may have written it: a whole date whose notation shows which part is the month.
    /// </summary>
    public static bool IsPlain(in WrittenDate date) =>
        date.Order != DateOrder.YearLast && (date.Parts & DateParts.Date) == DateParts.Date;

    /// <summary>For a date that exists in one order at least.</summary>
    [MethodImpl(Hot)]
    public void Add(in WrittenDate date)
    {
        if (IsPlain(date))
        {
            AddPlain(date.Month, date.Day);
        }
        else if (date.Order == DateOrder.YearLast)
        {
            (int first, int second) = (date.Month, date.Day);
            HasDayFirst |= first > Months;
            HasMonthFirst |= second > Months;
            (int month, int day) = (Math.Min(first, second), Math.Max(first, second));
            (day > Months ? _lateText : _exceptions).Add((month, day));
        }
    }

    /// <summary>Adds the text if it is a spreadsheet's count of days.</summary>
    public void AddSerial(ReadOnlySpan<byte> text)
    {
        if (SerialDates.Read(text) is { } date)
            AddPlain(date.Month, date.Day);
    }

    public void AddPlain(int month, int day) => (day > Months ? _exceptions : _earlyPlain).Add((month, day));
}
