using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Types.MixedFormat;

internal sealed class MixedFormatCheck : CellCheck
{
    // A code that is shorter still has hardly lost that many zeros.
    private const int MostLostZeros = 3;

    public override CheckInfo Info { get; } =
        new(AuditCheck.MixedFormat, "Mixed formats", Harm.WrongAnswer)
        {
            Finds =
                "A second date format, decimal mark or spelling of a unit; lost leading zeros; a code that breaks the pattern",
            Why = "Values in another notation sort, sum and match wrongly.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("is in another format", "are in another format");

    public override ValueRule[] ValueRules =>
        [
            new(Traits.Unusual | Traits.Misfit, OtherNotation),
            new(Traits.Digit, LostZeros),
            new(Traits.Any, CodePattern.Learn),
        ];

    public override bool Judges(Column column) => true;

    private static ValueJudge OtherNotation(Column column)
    {
        FieldReader reader = column.Reader;
        bool hasUnitSpellings = reader is NumberReader { HasUnitSpellings: true };
        string reason = hasUnitSpellings
            ? $"The unit is spelled in several ways: {Visible.List([.. ((NumberReader)reader).UnitSpellings], 4)}"
            : $"{Phrases.Share(column.Filled - column.CountWhere(Traits.Unusual | Traits.Misfit), column.Real)} are written as {reader.Format}";
        return (in value) =>
        {
            if (!value.Fits)
                return hasUnitSpellings && StartsWithAmount(reader, value.Span)
                    ? new(Evidence.Probable, "Words follow its unit")
                    : null;

            string? rewritten = reader.Rewrite(value.Span);
            return new(
                Evidence.Sure,
                reason,
                rewritten,
                reader.IsNumeric && DropsSomething(value.ToString(), rewritten) ? Evidence.Likely : 1
            );
        };
    }

    /// <summary>Another mark changes nothing but the look. A unit or a leading zero may have meant something.</summary>
    private static bool DropsSomething(string number, string? rewritten)
    {
        static int Length(string text) => text.Count(character => character is not (',' or '.' or ' ' or '\''));
        return rewritten is not null && Length(rewritten) < Length(number);
    }

    private static bool StartsWithAmount(FieldReader reader, ReadOnlySpan<byte> text)
    {
        const int LongestAmount = 30;
        for (int end = 1; end < Math.Min(text.Length, LongestAmount); end++)
        {
            if (text[end] == ' ' && reader.Read(text[..end]) is { Fits: true, IsUsual: false })
                return true;
        }
        return false;
    }

    /// <summary>A short number among codes of one width that have leading zeros.</summary>
    private static ValueJudge? LostZeros(Column column)
    {
        if (column.Type != FieldType.Text || column.CountWhere(Traits.Letter) * 2 > column.Real)
            return null;

        var padded = new Dictionary<int, long>();
        foreach (
            ColumnValue value in column
                .With(Traits.Digit)
                .Where(value => value.IsOnly(Traits.Digit) && value.Span is [(byte)'0', _, ..])
        )
            padded.Increase(value.Length, value.Count);
        int width = padded.Commonest();
        long full = column.CountWhere(Traits.Digit, (in value) => value.IsOnly(Traits.Digit) && value.Length == width);
        if (width == 0 || padded[width] * 10 < padded.Values.Sum() * 9 || full * 20 < column.Real * 9)
            return null;

        string reason = $"{Phrases.Share(full, column.Real)} are codes of {width} digits, some with leading zeros";
        return (in value) =>
        {
            if (!value.IsOnly(Traits.Digit) || value.Length >= width || value.Span[0] == '0')
                return null;

            // It may as well have lost another digit, unless the code with its zeros is known.
            string whole = value.ToString().PadLeft(width, '0');
            double ifWrong = column.CountOf(whole) > 0 ? Evidence.Certain : Evidence.Likely;
            return new(Evidence.Sure, reason, width - value.Length <= MostLostZeros ? whole : null, ifWrong)
            {
                IsGarbled = true,
            };
        };
    }
}
