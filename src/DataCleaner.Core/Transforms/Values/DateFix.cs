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

    /// <summary>Piped records are converted a few at a time, by separate fixes that must share this object.</summary>
    public DateOrderWatch Watch { get; init; } = new();

    /// <inheritdoc cref="Watch"/>
    public DatePartsSeen PartsSeen { get; init; } = new();

    internal override MadeType Makes => MadeType.Date;

    private protected override string Reason => "Date";

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        foreach (string warning in Watch.Warnings(Table))
            yield return warning;
        (string Note, string Fault, string Advice)[] refusals =
        [
            (
                Unconverted,
                "could not be read as a complete date without guessing",
                converter.HasFrom
                    ? "No format of -From fits them. Add one that does; -From takes several, separated by commas."
                    : "Give their format with -From."
            ),
            (
                DateConverter.LacksPart,
                "had no day, time, time zone or other part that -To asks for",
                "Missing parts are never made up. To convert these values, leave that part out of -To."
            ),
            (
                DateConverter.Disputed,
                "could be read as two different dates by the formats of -From",
                "Give only the format that is right for them."
            ),
            (DateConverter.Impossible, "named a day or a time that does not exist", "Correct them first."),
        ];
        foreach ((string note, string fault, string advice) in refusals)
        {
            if (totals.Noted(note) is ( > 0 and var left, var first))
                yield return $"{Values(left)} {fault}, and stayed unchanged. The first is {first}. {advice} -ListSkipped lists them.";
        }
        if (totals.Noted(nameof(ConvertedDate.GuessedCentury)) is ( > 0 and var guessed, var firstGuessed))
        {
            yield return $"{Values(guessed)} had a two-digit year, which was read as a year from {converter.MaxYear - 99} to "
                + $"{converter.MaxYear}. The first is {firstGuessed}. "
                + "To change that range, give its last year as -MaxYear.";
        }
        foreach (string part in AddedFields.Length == 0 ? (string[])["a time of day", "a time zone", "seconds"] : [])
        {
            if (totals.Noted(part) is ( > 0 and var cut, var firstCut))
            {
                yield return $"{Values(cut)} had {part}, which -To leaves out. The first is {firstCut}. "
                    + (
                        PartsSeen.FullFormat is { } format
                            ? $"To lose nothing, give -NewField, or -To {format}."
                            : "To lose nothing, give -NewField. A longer -To would leave the dates without that part unconverted."
                    );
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

    private protected override string NoteFor(string refusal) =>
        refusal is DateConverter.LacksPart or DateConverter.Disputed or DateConverter.Impossible
            ? refusal
            : Unconverted;

    private Conversion? Of(ConvertedDate? date)
    {
        if (date is not var (text, guessedCentury, dropped))
            return null;
        PartsSeen.Add(date.Value.Parts);
        return new(
            text,
            Remarks: guessedCentury || dropped is not null
                ? [guessedCentury ? nameof(ConvertedDate.GuessedCentury) : null, dropped]
                : null
        );
    }
}
