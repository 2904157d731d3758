using DataCleaner.Editing;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>Rewrites dates in one format, in place or into a new field.</summary>
public sealed class DateFix(
    Table table,
    FieldPicker fields,
    DateConverter converter,
    string? newField,
    Emptiness emptiness
) : ConversionFix(table, fields, newField, emptiness)
{
    private const string Unconverted = nameof(Unconverted);

    /// <summary>Piped records are converted a few at a time, by fixes that must share one.</summary>
    public DateOrderWatch Watch { get; init; } = new();

    private protected override string Reason => "Date";

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        foreach (string warning in Watch.Warnings(Table))
            yield return warning;
        if (totals.Noted(Unconverted) is ( > 0 and var left, var firstLeft))
        {
            yield return $"{Values(left)} could not be read as a whole date without guessing, "
                + $"and stayed unchanged. The first is {firstLeft}. "
                + "Give their format with -From, or a -To that needs no part which they lack. -ListSkipped lists them.";
        }
        if (totals.Noted(nameof(ConvertedDate.GuessedCentury)) is ( > 0 and var guessed, var firstGuessed))
        {
            yield return $"{Values(guessed)} had a year of two digits, taken to lie from {converter.MaxYear - 99} to "
                + $"{converter.MaxYear}. The first is {firstGuessed}. Give -MaxYear, the latest year that they may mean.";
        }
        foreach (string part in AddedFields.Length == 0 ? (string[])["a time of day", "a time zone", "seconds"] : [])
        {
            if (totals.Noted(part) is ( > 0 and var cut, var firstCut))
            {
                yield return $"{Values(cut)} had {part}, which -To leaves out. The first is {firstCut}. "
                    + "To lose nothing, give -NewField, or a longer -To such as yyyy-MM-ddTHH:mm:sszzz.";
            }
        }
    }

    private protected override Conversion Convert(string value, int field)
    {
        ConvertedDate? date = converter.Convert(value);
        Watch.Add(field, value, date?.Month);
        return Of(date) ?? new(null, converter.WhyNot(value));
    }

    private protected override Conversion? ConvertTyped(object? value, string text, int field)
    {
        Conversion? conversion = Of(converter.ConvertTyped(value));
        if (conversion is not null)
            Watch.Add(field, ReadDate.OfTyped(value)!.Value.Moment);
        return conversion;
    }

    private protected override string NoteFor(string refusal) => Unconverted;

    private static Conversion? Of(ConvertedDate? date) =>
        date is var (text, guessedCentury, dropped)
            ? new(
                text,
                Remarks: guessedCentury || dropped is not null
                    ? [guessedCentury ? nameof(ConvertedDate.GuessedCentury) : null, dropped]
                    : null
            )
            : null;
}
