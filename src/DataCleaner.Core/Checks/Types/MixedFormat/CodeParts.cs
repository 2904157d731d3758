using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Types.MixedFormat;

/// <summary>
/// Ids of many shapes still have things in common: the sorts of character that they are made of, and often the letters
/// that they end with. This finds the few that differ.
/// </summary>
internal static class CodeParts
{
    private const int FewestCells = 100,
        LongestCode = 40,
        ShortestAffix = 2;

    // What all but this share of the ids have in common is a rule.
    private const double MostExceptions = 0.01;

    public static ValueJudge? Learn(Column column)
    {
        double most = MostExceptions * column.Real;
        bool IsRare(Traits trait) => column.CountWhere(trait, (in value) => value.IsReal) <= most;
        if (
            column.Type != FieldType.Text
            || column.Real < FewestCells
            || column.MeanLength > LongestCode
            || !FieldNames.SaysIdentifier(column.Name)
            || CodeWidth.SaysPostcode(column.Name)
            || column.CountWhere(Traits.Digit) < column.Real - most
            || !IsRare(Traits.Space)
        )
        {
            return null;
        }

        // A capital may be a suffix that few ids need. A space or a small letter among capitals is a mistake.
        Traits foreign = Traits.Space | (IsRare(Traits.Lower) && !IsRare(Traits.Upper) ? Traits.Lower : 0);
        Claim stray = new(Evidence.Probable, "It has a space or a small letter, unlike nearly all the other codes");
        byte[] ending = Utf8Text.Encode(
            column
                .With(Traits.Digit)
                .Take(FewestCells)
                .GroupBy(value => EndingOf(value.ToString()))
                .OrderByDescending(alike => alike.Count())
                .First()
                .Key
        );
        long ended = column.CountWhere(Traits.Digit, (in value) => value.Span.EndsWith(ending));
        Claim? runsOn =
            ending.Length > ShortestAffix && ended >= column.Real - (2 * most)
                ? new(Evidence.Possible, $"{Phrases.Share(ended, column.Real)} end with {Utf8Text.Decode(ending)}")
                : null;
        return (in value) =>
            !value.IsReal ? null
            : value.Has(foreign) ? stray
            : runsOn is not null && !HasPart(value.Span, ending) ? runsOn
            : null;
    }

    /// <summary>The last letters of a code, with the mark before them.</summary>
    private static string EndingOf(string code) =>
        code.LastIndexOfAny(['-', '_', '/', '.']) is > 0 and int at && code.Skip(at + 1).All(char.IsLetter)
            ? code[at..]
            : "";

    /// <summary>A further part may follow the usual ending.</summary>
    private static bool HasPart(ReadOnlySpan<byte> code, byte[] part) =>
        code.LastIndexOf(part) is >= 0 and int at
        && (at + part.Length == code.Length || !char.IsLetterOrDigit((char)code[at + part.Length]));
}
