using DataCleaner.Notation;
using DataCleaner.Profiling;

namespace DataCleaner.Checks;

/// <summary>A date whose day and month a spreadsheet swapped. <see cref="DayMonthSurvey"/> says how that shows.</summary>
internal static class SwappedDateTest
{
    private const string Reason =
        "A spreadsheet seems to have swapped its day and month: it converted the dates up to the 12th, and left the later ones as text";

    public static ValueTest? For(FieldModel field)
    {
        if (field.Reader is not DateReader { IsDate: true, DayMonth: { IsSwapped: true } survey } dates)
            return null;

        // The suggestion is written like the text dates. Written plainly, it would look swapped again.
        string format = dates.FormatOfTextDates();
        return (in value) =>
            DateOf(value.Text) is var (moment, parts) && DayMonthSurvey.Swap(moment) is { } unswapped
                ? new Oddity(
                    OddKind.SpreadsheetDamage,
                    Reason,
                    survey.HasExceptions ? null : DateReader.Write(unswapped, parts, format)
                )
                : null;
    }

    private static (DateTime, DateParts)? DateOf(ReadOnlySpan<byte> text) =>
        DateScanner.TryRead(text, DateWords.European, out WrittenDate date)
            ? (DayMonthSurvey.IsPlain(date) && date.Resolve(false) is { } moment ? (moment, date.Parts) : null)
        : SerialDates.Read(text) is { } serial ? (serial, SerialDates.PartsOf(serial))
        : null;
}
