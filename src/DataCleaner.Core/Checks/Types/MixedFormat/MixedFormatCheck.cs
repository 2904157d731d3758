using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Types.MixedFormat;

internal sealed class MixedFormatCheck : CellCheck
{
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
            new(Traits.Digit, CodeWidth.Learn),
            new(Traits.Other, Notations.NeedlessDecimals),
            new(Traits.Lower, Notations.PluralUnits),
            new(Traits.Digit, Notations.Times),
            new(Traits.Any, CodePattern.Learn),
            new(Traits.Digit, CodeParts.Learn),
        ];

    public override bool Judges(Column column) => true;

    private static ValueJudge OtherNotation(Column column)
    {
        FieldReader reader = column.Reader;
        bool hasUnitSpellings = reader is NumberReader { HasUnitSpellings: true };
        string reason = hasUnitSpellings
            ? $"The unit is spelled in several ways: {Visible.List([.. ((NumberReader)reader).UnitSpellings], 4)}"
            : $"{Phrases.Share(column.Filled - column.CountWhere(Traits.Unusual | Traits.Misfit), column.Real)} are written in the form {reader.Format}";
        return (in value) =>
        {
            if (!value.Fits)
            {
                return hasUnitSpellings && StartsWithAmount(reader, value.Span)
                    ? new(Evidence.Probable, "Words follow its unit")
                    : null;
            }

            // In a code, leading zeros belong to the value, even if the others have lost theirs.
            bool isPadded = value.IsOnly(Traits.Digit) && value.Span[0] == '0' && reader.IsNumeric;
            if (isPadded && CodeWidth.SaysPostcode(column.Name))
                return null;

            bool keepsZeros = isPadded && (CodeWidth.SaysCode(column.Name) || value is { Magnitude: 0, Length: > 2 });
            string? rewritten = keepsZeros ? null : reader.Rewrite(value.Span);
            return new(
                Evidence.Sure,
                reason,
                rewritten,
                reader.IsNumeric && DropsSomething(value.ToString(), rewritten) ? Evidence.Likely
                    : reader.Type == FieldType.Boolean && IsOtherInitial(value.ToString(), rewritten)
                        ? Evidence.Possible
                    : 1
            );
        };
    }

    /// <summary>Another mark changes nothing but the look. A unit or a leading zero may have meant something.</summary>
    private static bool DropsSomething(string number, string? rewritten)
    {
        static int Length(string text) => text.Count(character => character is not (',' or '.' or ' ' or '\''));
        return rewritten is not null && Length(rewritten) < Length(number);
    }

    /// <summary>Among Y and N, an F may mean false, but also fatal or female.</summary>
    private static bool IsOtherInitial(string answer, string? rewritten) =>
        answer is [var letter]
        && char.IsLetter(letter)
        && rewritten?.StartsWith(answer, StringComparison.OrdinalIgnoreCase) == false;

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
}
