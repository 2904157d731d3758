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
}
