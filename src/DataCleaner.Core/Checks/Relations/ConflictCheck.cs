using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Relations;

internal sealed class ConflictCheck : CellCheck
{
    // With more results of Find-OneToMany than this for each wrong cell, most of them are harmless.
    private const int MostPairsPerCase = 4;

    public override CheckInfo Info { get; } =
        new(AuditCheck.OneToMany, "Conflicting values", Harm.WrongAnswer)
        {
            Finds = "A value that differs from the other records with the same key. Find-OddValue calls it Conflict",
            Why = "Where one field almost always determines another, the exceptions are often mistakes.",
            Fix = FromSuggestions,
        };

    public override OddKind Kind => OddKind.Conflict;

    public override (string One, string Several) Verb =>
        ("conflicts with another field", "conflict with another field");

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table =>
        {
            List<Relation> relations = Relation.In(table);
            RecordJudge? judge =
                relations.Count == 0 ? null : (block, claims) => Judge(relations, table.Dependencies, block, claims);
            foreach (TwinFields twins in TwinFields.In(table.Columns))
                judge += twins.Judge;
            return judge;
        };

    public override void Plan(AuditPlan plan)
    {
        var findings = new CellFindings(this, plan);
        var byRelation = new Dictionary<Relation, (OddCell First, long Count)>();
        plan.OnOddCell(this, Count);

        // One wrong family is a wrong order and class as well, and needs one finding.
        plan.Conclude(() =>
            findings
                .Fields.GroupBy(field => (Commonest(field)?.Key, field.Records))
                .Select(alike => Describe(alike.First()))
        );
        plan.Conclude(() => plan.UseColumns().All.Any(HasKeysLeftOut) ? [MemoryLimitNote()] : []);

        void Count(OddCell cell)
        {
            if (cell.Claim.Detail is Relation relation)
            {
                byRelation[relation] = byRelation.TryGetValue(relation, out var known)
                    ? (known.First, known.Count + 1)
                    : (cell, 1);
            }
        }

        Relation? Commonest(FieldCases field) =>
            byRelation
                .Where(each => each.Key.Value == field.First.Column)
                .OrderByDescending(each => each.Value.Count)
                .FirstOrDefault()
                .Key;

        Fault Describe(FieldCases field) =>
            Commonest(field) is { } relation
                ? WithBothSides(findings.Describe(field, byRelation[relation].First), relation, plan)
                : findings.Describe(field);

        Fault MemoryLimitNote() =>
            AuditPlan.CutShort(
                this,
                "keys first seen after the limit was reached were not checked",
                plan.Commands.WithEmptiness("Find-FieldDependency")
            );
    }

    private static bool HasKeysLeftOut(Column column) =>
        column is { IsComplete: false, Type: FieldType.Text, IsProse: false }
        && column.Distinct * 5 < column.Filled * 4;

    /// <summary>Find-OneToMany shows each side of a conflict. Its count is known only if the dictionaries hold every value.</summary>
    private static Fault WithBothSides(Fault fault, Relation relation, AuditPlan plan)
    {
        (string key, string value) = (relation.Key.Name, relation.Value.Name);
        fault = fault with { Field = $"{key}, {value}" };
        bool hidesCases = relation.Dependency.ListedPairs > MostPairsPerCase * fault.Cases.Count;
        if (hidesCases || !(relation.Key.IsComplete && relation.Value.IsComplete) || plan.HasLeftOut(fault.Cases.Check))
            return fault;

        fault.Cases.Count = relation.Dependency.ListedPairs;
        return fault with
        {
            Message =
                $"{Visible.Count(fault.Cases.Count, "pair")} show where one {key} has more than one {value}. Among them, {fault.Message}",
            Lists = plan.Commands.WithEmptiness(
                "Find-OneToMany",
                $"-Key {CommandText.Argument(key)} -Value {CommandText.Argument(value)} -SkipEmpty"
            ),
        };
    }

    private static void Judge(List<Relation> relations, DependencyGraph graph, Block block, Claims claims)
    {
        var found = new List<(int Record, Relation Relation, Claim Claim)>();
        foreach (Relation relation in relations)
        {
            foreach ((int record, int key, int value) in relation.ExceptionsIn(block))
            {
                if (
                    value >= 0
                    && claims.IsSound(record, relation.Key)
                    && ConflictEvidence.Weigh(relation, graph, block, record, key, value) is { } claim
                )
                {
                    found.Add((record, relation, claim));
                }
            }
        }

        // Two fields that decide each other disagree once, not twice, so the likelier fault goes first.
        foreach ((int record, Relation relation, Claim claim) in found.OrderByDescending(each => each.Claim.Confidence))
        {
            if (claims.IsSound(record, relation.Key))
                claims.Add(record, relation.Value, claim);
        }
    }
}
