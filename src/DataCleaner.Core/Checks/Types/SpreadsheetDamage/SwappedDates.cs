using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;

namespace DataCleaner.Checks.Types.SpreadsheetDamage;

/// <summary>A date whose day and month a spreadsheet swapped. <see cref="DayMonthSurvey"/> says how that shows.</summary>
internal static class SwappedDates
{
    private const string Reason =
        "A spreadsheet seems to have swapped its day and month: it converted the dates up to the 12th, and left the later ones as text";

    public static ValueJudge? Learn(Column column)
    {
        if (column.Reader is not DateReader { IsDate: true, DayMonth: { IsSwapped: true } survey } dates)
            return null;

        // The suggestion is written like the text dates. Written plainly, it would look swapped again.
        string format = dates.FormatOfTextDates();
        return (in value) =>
            DateOf(value.Span) is var (moment, parts) && DayMonthSurvey.Swap(moment) is { } unswapped
                ? new Claim(
                    Evidence.Likely,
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
