using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.Types.MixedFormat;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Checks.Types;

internal sealed class WrongTypeCheck : CellCheck
{
    // With more words than this share, a field is really mixed.
    private const double MostWords = 0.15;

    // A second notation has more values than this, and this share of them have one shape.
    private const int FewestOfNotation = 5;
    private const double LeastOfOneShape = 0.75;

    public override CheckInfo Info { get; } =
        new(AuditCheck.WrongType, "Values of the wrong type", Harm.WrongAnswer)
        {
            Finds = "Text among numbers or dates, and days that do not exist",
            Why = "They turn the whole field into text for most programs, or are dropped.",
        };

    public override (string One, string Several) Verb => ("is of the wrong type", "are of the wrong type");

    public override ValueRule[] ValueRules => [new(Traits.Misfit, Learn)];

    public override bool Judges(Column column) => column.Reader.IsOrdered;

    private static ValueJudge? Learn(Column column)
    {
        FieldReader reader = column.Reader;
        if (!reader.IsOrdered)
            return null;

        // Many mistyped numbers do not make a field mixed. A short field may have a word for every five values.
        long misfits = column.CountWhere(Traits.Misfit, (in value) => value.IsReal),
            words = column.CountWhere(
                Traits.Misfit,
                (in value) => value.IsReal && !Mended(reader, value.ToString()).Any()
            );
        if (
            words > Math.Max(Math.Min(2, column.Real / 5), MostWords * column.Real)
            || HasSuffixedCodes(column, misfits)
            || HasSecondNotation(column, misfits)
        )
        {
            return null;
        }

        string reason = $"{Phrases.Share(column.Real - misfits, column.Real)} are {reader.Plural}";
        double confidence = Math.Min(Evidence.Sure, 1 - (2.0 * words / column.Real));
        confidence = HasOneLabel(column, misfits) ? Evidence.Doubtful : Math.Max(Evidence.Possible, confidence);
        var misfit = new Claim(confidence, reason) { IsGarbled = true };
        bool holdsPostcodes = reader.IsNumeric && CodeWidth.SaysPostcode(column.Name);
        return (in value) =>
            holdsPostcodes && IsLongZipCode(value.Span) ? null
            : !reader.IsNumeric
            && DateScanner.TryRead(value.Span, DateWords.European, out WrittenDate date)
            && (date.Resolve(false) ?? date.Resolve(true)) is null
            && date.Parts != DateParts.Year
                ? misfit with
                {
                    Confidence = Evidence.Certain,
                    Reason = $"There is no such {(date.HasImpossibleTime ? "time" : "day")}, and {reason}",
                }
            : misfit;
    }

    /// <summary>94707-1620 is as right as 94707.</summary>
    private static bool IsLongZipCode(ReadOnlySpan<byte> text) => ValueShape.Of(text) == "99999-9999";

    /// <summary>House numbers and seeds, such as 12a and 12b, come in sets.</summary>
    private static bool HasSuffixedCodes(Column column, long misfits)
    {
        static bool IsSuffixed(in ColumnValue value) =>
            value.Span is [_, .., var last]
            && (last | 0x20) is >= 'a' and <= 'd'
            && ValueTraits.Of(value.Span[..^1]) == Traits.Digit;
        return column.Type == FieldType.Integer
            && misfits > 1
            && column.CountWhere(Traits.Letter, IsSuffixed) * 10 >= misfits * 8;
    }

    /// <summary>
    /// One word that is used again and again, with no other text beside it, was meant: At-Large among district numbers.
    /// The field's own name is a repeated header instead.
    /// </summary>
    private static bool HasOneLabel(Column column, long misfits) =>
        misfits > FewestOfNotation
        && column.With(Traits.Misfit).First(value => value.IsReal) is var label
        && label.Count == misfits
        && label.Placeholder == PlaceholderKind.None
        && label.Has(Traits.Letter)
        && !label.Has(Traits.Digit)
        && label.ToString() != column.Name;

    /// <summary>Mistakes take many shapes. Many values of one shape, such as ranges among single ages, were meant.</summary>
    private static bool HasSecondNotation(Column column, long misfits) =>
        misfits > Math.Max(FewestOfNotation, MostWords * column.Real)
        && column
            .With(Traits.Misfit)
            .Where(value => value.IsReal)
            .GroupBy(value => ValueShape.KeyOf(value.Span), value => value.Count)
            .Any(alike => alike.Sum() > LeastOfOneShape * misfits);

    /// <summary>What the text would be without one stray character, or with a digit for it.</summary>
    private static IEnumerable<string> Mended(FieldReader reader, string text) =>
        Enumerable
            .Range(0, text.Length is >= 2 and <= 40 && text.Any(char.IsDigit) ? text.Length : 0)
            .SelectMany(at => (string[])[text.Remove(at, 1), text[..at] + "1" + text[(at + 1)..]])
            .Append(
                string.Concat(
                    text.Select(character =>
                        char.IsLetter(character) && text.Count(char.IsDigit) > text.Count(char.IsLetter)
                            ? '1'
                            : character
                    )
                )
            )
            .Where(mended => reader.Read(Utf8Text.Encode(mended)).Fits);
}
