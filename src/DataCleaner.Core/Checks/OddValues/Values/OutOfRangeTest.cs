using DataCleaner.Notation;
using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A latitude, longitude, month or day beyond its limits, in a field that mostly keeps them.</summary>
internal static class OutOfRangeTest
{
    private static readonly string[] MonthWords = ["month", "monat", "mois", "mes", "mese", "maand"];

    public static ValueTest? For(FieldModel field)
    {
        if (LimitsOf(field) is not var (what, least, most, leastShare))
            return null;
        FieldReader reader = field.Reader;
        long within = field.CountWhere(entry =>
            NumberOf(entry.Span, reader.Read(entry.Span)) is { } number && number >= least && number <= most
        );
        if (within < leastShare * field.Real)
            return null;

        // Some count longitude from 0 to 360.
        if (
            most == 180
            && reader.IsNumeric
            && field.Magnitudes.CountBetween(180, 360) * 20 > field.Real
            && field.Magnitudes.CountBetween(-180, -1e-9) == 0
        )
        {
            most = 360;
        }

        var oddity = new Oddity(
            OddKind.OutOfRange,
            $"A {what} lies from {least} to {most}, as {Oddity.Share(within, field.Real)} do"
        );
        return (in value) =>
            NumberOf(value.Text, value.Reading) is { } number && (number < least || number > most) ? oddity : null;

        // Months are often written 01 to 12, which makes their field one of codes.
        double? NumberOf(ReadOnlySpan<byte> text, ValueReading reading) =>
            reader.IsNumeric ? (reading.Fits ? reading.Magnitude : null)
            : WrittenNumber.TryRead(text, WrittenNumber.Point, out WrittenNumber number) ? number.Value
            : null;
    }

    private static (string What, int Least, int Most, double LeastShare)? LimitsOf(FieldModel field)
    {
        if (!field.Reader.IsNumeric && field.Type != FieldType.Text)
            return null;
        if (field.Reader.IsNumeric && CoordinatePairs.IsLatitude(field.Name))
            return ("latitude", -90, 90, 0.6);
        if (field.Reader.IsNumeric && CoordinatePairs.IsLongitude(field.Name, field.Table.Table.Fields.Names))
            return ("longitude", -180, 180, 0.6);

        string[] words = FieldNames.WordsOf(field.Name);
        bool IsNamed(params string[] names) =>
            words.Length <= 3
            && words.Any(names.Contains)
            && !words.Any(word => word is "per" or "week" or "year" or "count" or "total" or "age" or "last" or "past");
        bool HasMonthField() => field.Table.Table.Fields.Names.Any(name => FieldNames.HasWord(name, MonthWords));
        return IsNamed(MonthWords) && field.Type != FieldType.Number ? ("month", 1, 12, words.Length == 1 ? 0.9 : 0.97)
            : IsNamed("day", "tag", "jour", "dia", "día", "giorno", "dag")
            && field.Type != FieldType.Number
            && HasMonthField()
                ? ("day", 1, 31, 0.9)
            : null;
    }
}
