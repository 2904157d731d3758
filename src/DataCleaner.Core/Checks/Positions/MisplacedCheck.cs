using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;

namespace DataCleaner.Checks.Positions;

internal sealed class MisplacedCheck : CellCheck
{
    // Words that add nothing to what a field's name promises.
    private static readonly string[] Fillers = ["e", "address", "number", "no", "code", "contact", "site"];

    public override CheckInfo Info { get; } =
        new(AuditCheck.Misplaced, "Values in the wrong field", Harm.LostData)
        {
            Finds =
                "Swapped or shifted cells; two values in one cell beside an empty one; a field that does not hold what its name says",
            Why = "The value is missing from its own field, and is wrong in the other.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("is in the wrong field", "are in the wrong field");

    public override ValueRule[] ValueRules => [new(Traits.Any, WrongName)];

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table => MovedCells.Learn(table.Columns) + JoinedCells.Learn(table.Columns);

    public override bool Judges(Column column) => column.Table.All.Length > 1;

    /// <summary>The fault is the whole field's, so only its first value is reported.</summary>
    private static ValueJudge? WrongName(Column column)
    {
        if (column.Real < MovedCells.FewestValues || Mismatch(column) is not var (promised, held))
            return null;

        ArraySegment<byte> first = Array.Find(column.Values, value => value.IsReal).Text;
        var claim = new Claim(
            Evidence.Likely,
            $"The field is named for {promised}, but nearly every value is {held}. The fields or their names may have moved"
        );
        return (in value) => value.Span.SequenceEqual(first) ? claim : null;
    }

    private static (string Promised, string Held)? Mismatch(Column column)
    {
        if (
            column.Reader.IsNumeric
            && CoordinatePairs.IsLatitude(column.Name)
            && CoordinatePairs.Of(column.Table).FirstOrDefault(pair => pair.Latitude == column).Longitude
                is { Reader.IsNumeric: true } longitude
        )
        {
            bool IsMostlyWithin(Column of, int degrees) => of.Magnitudes.CountBetween(-degrees, degrees) * 2 > of.Real;
            return !IsMostlyWithin(column, 90) && IsMostlyWithin(column, 180) && IsMostlyWithin(longitude, 90)
                ? ("a latitude", "a longitude")
                : null;
        }

        string[] words = [.. FieldNames.WordsOf(column.Name).Except(Fillers)];
        if (
            words is not [var word]
            || Array.Find(ValueSort.All, sort => sort.NameWords.Contains(word)) is not { } named
        )
        {
            return null;
        }

        // A web address may be given for a DOI or a country. A bare "email" may be the day that one was sent.
        FieldSort? field = FieldSort.Of(column);
        bool isContact = named == ValueSort.Email || named == ValueSort.Phone || named == ValueSort.Postcode,
            isWrongSort =
                field is { IsNamed: false }
                && (
                    field.Sort == ValueSort.Email || (isContact && (field.Sort == ValueSort.Url || field.Sort.IsListed))
                );
        return isWrongSort ? (named.Noun, field!.Sort.Noun)
            : column.Reader.IsDate && (FieldNames.WordsOf(column.Name).Length > 1 || named.IsListed)
                ? (named.Noun, "a date")
            : null;
    }
}
