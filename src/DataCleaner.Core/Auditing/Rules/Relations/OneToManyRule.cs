using DataCleaner.Checks;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

internal sealed class OneToManyRule() : OddValueRule(AuditCheck.OneToMany, OddKind.Conflict)
{
    public override string Title => "Conflicting values";

    public override string Why => "Where one field almost always decides another, the exceptions are often mistakes.";

    protected override (string One, string Several) Verb => ("conflicts with its key", "conflict with their keys");

    // One wrong family is a wrong order and class as well.
    protected override IEnumerable<Fault> Conclude(AuditPlan plan, List<OddCases> fields) =>
        fields
            .GroupBy(field => (field.Relations.Commonest()!.Key, field.Records))
            .Select(alike => ByKey(plan, alike.First()))
            .Concat(
                plan.Values.Models.Any(field =>
                    !field.Gathered.IsComplete
                    && field.Type == Profiling.FieldType.Text
                    && field.Distinct * 5 < field.Filled * 4
                    && !field.IsProse
                )
                    ?
                    [
                        CutShort(
                            Check,
                            "some keys with very many values were not followed",
                            new CommandLine("Find-FieldDependency", plan.EmptinessArguments.TrimStart())
                        ),
                    ]
                    : []
            );

    /// <summary>The command shows each side of a conflict, where all the values are known that it would list.</summary>
    private Fault ByKey(AuditPlan plan, OddCases field)
    {
        Relation relation = field.Relations.Commonest()!;
        (string key, string value) = (relation.Key.Field.Name, relation.Value.Field.Name);
        Fault fault = Describe(plan, field) with { Field = $"{key}, {value}" };
        if (!relation.Key.Field.Gathered.IsComplete || !relation.Value.Field.Gathered.IsComplete)
            return fault;
        field.Cases.Count = relation.ListedPairs;
        string arguments = $"-Key {CommandText.Argument(key)} -Value {CommandText.Argument(value)} -SkipEmpty";
        return fault with
        {
            Message = $"{Visible.Count(relation.ListedPairs, "pair")} of {key} and {value} disagree. {fault.Message}",
            Lists = new CommandLine("Find-OneToMany", arguments + plan.EmptinessArguments),
        };
    }
}
