using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Ranges.Gap;

/// <summary>Gives each id or date of a field its place in a series, in which the next value has the next place.</summary>
/// <param name="Noun">What one step is called.</param>
/// <param name="PlaceOf">NaN for a value that is not of the series.</param>
/// <param name="SmallestHole">Fewer missing steps than this are to be expected.</param>
internal sealed record Series(string Noun, Series.Placer PlaceOf, int SmallestHole = 1)
{
    private const int MostDigits = 15,
        YearDigits = 4,
        Looked = 2000;

    // Public holidays close offices and markets for up to two working days.
    private const int LongerThanHoliday = 3;

    public delegate double Placer(in ColumnValue value);

    public static Series? Of(Column column) =>
        column.Type == FieldType.Date ? OfDates(column)
        : !Identifiers.IsIdentifier(column) ? null
        : column.Reader.IsNumeric ? new("number", (in value) => value.Magnitude)
        : OfCodes(column);

    /// <summary>Codes such as <c>T1094</c>, which differ only in the number at their end.</summary>
    private static Series? OfCodes(Column column)
    {
        var prefixes = new Dictionary<string, long>();
        foreach (ColumnValue value in column.With(Traits.Digit).Take(Looked / 100))
            prefixes.Increase(Text.Utf8Text.Decode(value.Span[..PrefixLength(value.Span)]));
        if (prefixes.Commonest() is not { } commonest)
            return null;

        byte[] prefix = Text.Utf8Text.Encode(commonest);
        return new(
            "number",
            [MethodImpl(Hot)]
        (in value) =>
            {
                ReadOnlySpan<byte> text = value.Span;
                if (
                    PrefixLength(text) != prefix.Length
                    || !text.StartsWith(prefix)
                    || text.Length - prefix.Length is 0 or > MostDigits
                )
                {
                    return double.NaN;
                }

                long number = 0;
                foreach (byte digit in text[prefix.Length..])
                    number = (number * 10) + (digit - '0');
                return number;
            }
        );
    }

    [MethodImpl(Inline)]
    private static int PrefixLength(ReadOnlySpan<byte> text)
    {
        int length = text.Length;
        while (length > 0 && text[length - 1] is >= (byte)'0' and <= (byte)'9')
            length--;
        return length;
    }

    private static Series? OfDates(Column column)
    {
        // Day 0 is a Monday.
        static int MonthOf(double day) =>
            new DateTime((long)Math.Max(0, day) * TimeSpan.TicksPerDay) is var date ? (date.Year * 12) + date.Month : 0;
        double[] days = [.. column.Magnitudes.Values.Take(Looked).Select(day => Math.Floor(day)).Distinct()];
        return !column.IsComplete ? null
            : days.All(day => day % 7 == days[0] % 7) ? new("week", (in value) => Math.Floor(value.Magnitude / 7))
            : days.Select(MonthOf).Distinct().Count() == days.Length
                ? new("month", (in value) => double.IsNaN(value.Magnitude) ? double.NaN : MonthOf(value.Magnitude))
            : days.All(day => day % 7 < 5)
                ? new(
                    "working day",
                    (in value) => Math.Floor(value.Magnitude) - (2 * Math.Floor(value.Magnitude / 7)),
                    LongerThanHoliday
                )
            : new("day", (in value) => value.Length <= YearDigits ? double.NaN : Math.Floor(value.Magnitude));
    }

    /// <summary>The places of a block's loose values.</summary>
    [MethodImpl(Hot)]
    public double[] LoosePlacesIn(Column column, Block block)
    {
        ReadOnlySpan<int> ids = block.Ids(column.Index);
        double[] places = new double[ids.Length];
        for (int record = 0; record < ids.Length; record++)
            places[record] = ids[record] == Block.Loose ? PlaceOf(column.ValueAt(block, record)) : double.NaN;
        return places;
    }
}
