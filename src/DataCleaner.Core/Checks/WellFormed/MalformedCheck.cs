using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;

namespace DataCleaner.Checks.WellFormed;

internal sealed class MalformedCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Malformed, "Malformed values", Harm.WrongAnswer)
        {
            Finds =
                "A bad e-mail address, URL, phone number, postcode or check digit; an unknown country, state, currency or language",
            Why = "Such a value cannot be used to contact anyone, and does not match the value in another table.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("is malformed", "are malformed");

    public override ValueRule[] ValueRules => [new(Traits.Any, Learn)];

    public override bool Judges(Column column) => FieldSort.Of(column) is not null;

    private static ValueJudge? Learn(Column column) =>
        FieldSort.Of(column) is not { } field ? null
        : field.Sort.IsListed ? new UnknownNames(column, field).Judge
        : BrokenFormats.Learn(column, field);
}
