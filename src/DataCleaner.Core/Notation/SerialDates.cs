namespace DataCleaner.Notation;

/// <summary>A spreadsheet's count of days.</summary>
internal static class SerialDates
{
    private const int FalseLeapDay = 60,
        LastDay = 2_958_465;

    /// <summary>To the second. Null before 1900, and for the 29 February that Excel gives that year.</summary>
    public static DateTime? ToDate(double serial) =>
        serial is < 1 or >= LastDay || Math.Floor(serial) == FalseLeapDay
            ? null
            : new DateTime(1899, 12, serial < FalseLeapDay ? 31 : 30).AddSeconds(Math.Round(serial * Days.Seconds));

    /// <summary>Null unless the text is a bare number of five digits, as the days from 1927 to 2173 are.</summary>
    public static DateTime? Read(ReadOnlySpan<byte> text) =>
        (
            WrittenNumber.TryRead(text, WrittenNumber.Point, out WrittenNumber number)
            || WrittenNumber.TryRead(text, WrittenNumber.Comma, out number)
        ) && number is { IntegerDigits: 5, GroupMark: 0, Unit: null }
            ? ToDate(number.Value)
            : null;

    public static DateParts PartsOf(DateTime date) => DateParts.Date | (date.TimeOfDay.Ticks > 0 ? DateParts.Time : 0);
}
