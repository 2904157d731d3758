using System.Globalization;
using DataCleaner.Tables.Records;

namespace DataCleaner.Pipeline;

/// <summary>A piped value as text, in the invariant culture and with nothing rounded away.</summary>
internal static class ValueText
{
    public static string Of(object? value) =>
        SqlValues.Unwrap(PipedRecords.Unwrap(value)) switch
        {
            null or DBNull => "",
            string text => text,
            bool truth => truth ? bool.TrueString : bool.FalseString,
            IFormattable formattable => formattable.ToString(ExactFormat(formattable), CultureInfo.InvariantCulture),
            byte[] bytes => string.Join(" ", bytes),

            // PowerShell would join the items with $OFS, which a script may have set to nothing.
            var other when LanguagePrimitives.GetEnumerable(other) is { } items => string.Join(
                " ",
                items.Cast<object?>().Select(OfItem)
            ),
            var other => (string)LanguagePrimitives.ConvertTo(other, typeof(string), CultureInfo.InvariantCulture),
        };

    /// <summary>Null for a value that is not a date or a time.</summary>
    public static string? AsIsoDate(object? value) =>
        value switch
        {
            DateTime or DateTimeOffset => "yyyy-MM-ddTHH:mm:ss.FFFFFFFK",
            _ when value?.GetType().Name == "DateOnly" => "yyyy-MM-dd",
            _ when value?.GetType().Name == "TimeOnly" => "HH:mm:ss.FFFFFFF",
            _ => null,
        }
            is { } format
            ? ((IFormattable)value!).ToString(format, CultureInfo.InvariantCulture)
            : null;

    /// <summary>
    /// A list inside a list is shown by its type name, as PowerShell does, since it may contain itself.
    /// </summary>
    private static string OfItem(object? item) =>
        LanguagePrimitives.GetEnumerable(item) is { } inner ? inner.GetType().ToString() : Of(item);

    // F drops the point too where there is no fraction. netstandard2.0 cannot name TimeOnly.
    private static string? ExactFormat(IFormattable value) =>
        value switch
        {
            DateTime date when date.Ticks % TimeSpan.TicksPerSecond != 0 => "MM/dd/yyyy HH:mm:ss.FFFFFFF",
            DateTimeOffset moment when moment.Ticks % TimeSpan.TicksPerSecond != 0 => "MM/dd/yyyy HH:mm:ss.FFFFFFF zzz",
            double or float => "R",
            _ when value.GetType().Name == "TimeOnly" && value.ToString("ssfffffff", null) != "000000000" =>
                "HH:mm:ss.FFFFFFF",
            _ => null,
        };
}
