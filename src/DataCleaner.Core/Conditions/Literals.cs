using DataCleaner.Conditions.Nodes;
using DataCleaner.Conditions.Values;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Conditions;

/// <summary>What can be said of a condition's literals before there is a table.</summary>
public static class Literals
{
    /// <summary>Whether the text is written as a date or a time, but there is no such day or hour.</summary>
    public static bool IsImpossibleDate(string text) =>
        DateScanner.TryRead(Utf8Text.Encode(text), DateWords.European, out WrittenDate date)
        && date is { HasShortYear: false, Order: not (DateOrder.Compact or DateOrder.None) }
        && !NumberReading.TryRead(Utf8Text.Encode(text), out _)
        && (date.Resolve(false) ?? date.Resolve(true)) is null;

    /// <summary>A date that can be read in only one way, such as 2024-01-31; otherwise null.</summary>
    public static object? DateIn(string text) =>
        !DateReading.TryRead(Utf8Text.Encode(text), out DateReading reading)
        || reading.IsAmbiguous
        || reading.Either is not { IsTime: false } date
            ? null
        : date.HasOffset && date.Clock.Year is > 1 and < 9999
            ? new DateTimeOffset(date.Clock, TimeSpan.FromMinutes(date.OffsetMinutes))
        : (object)date.Clock;

    /// <returns>What is wrong with a regular expression, as the end of a sentence about it; or null.</returns>
    public static string? FaultOfPattern(string pattern) => RegexMatch.FaultOf(pattern);
}
