using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;
using static DataCleaner.Text.Characters;

namespace DataCleaner.Auditing;

internal sealed class OneToManyRule() : AuditRule(AuditCheck.OneToMany, Severity.Info)
{
    private const int MostDependencies = 5;

    public override string Title => "Conflicting values";

    public override string Why => "Where one field almost always decides another, the exceptions are often mistakes.";

    public override void AddTo(AuditPlan plan)
    {
        var check = new FieldDependencyCheck(plan.Table, plan.Emptiness) { MemoryLimit = plan.Options.MemoryLimit };
        var found = new List<FieldDependency>();
        plan.Add(check, found.Add);

        // One wrong family is a wrong order and class as well, so each key gives only its most telling pair.
        plan.Conclusions.Add(() =>
            found
                .Where(pair =>
                    DependencyRules.IsStrong(pair.Counts!)
                    && pair.Counts!.Tellingness * 2 >= found[0].Counts!.Tellingness
                )
                .GroupBy(pair => pair.KeyField)
                .Take(MostDependencies)
                .Select(key => Dependency(plan, key.First()))
        );
        plan.Conclusions.Add(() =>
            check.WasCutShort
                ?
                [
                    CutShort(
                        AuditCheck.OneToMany,
                        "some keys with very many values were not followed",
                        new CommandLine("Find-FieldDependency", plan.EmptinessArguments.TrimStart())
                    ),
                ]
                : []
        );
    }

    private static Fault Dependency(AuditPlan plan, FieldDependency pair)
    {
        PairCount counts = pair.Counts!;
        var cases = new Cases { Count = counts.ConflictingValues, FirstLine = counts.FirstLine };
        cases.Spread.Add(counts.Spread);
        List<Conflict> examples =
        [
            .. counts.Examples.OrderBy(conflict =>
                string.IsNullOrEmpty(conflict.FirstValue)
                || conflict.OtherValue.Length == 0
                || WithoutInvisibles(conflict.FirstValue!) == WithoutInvisibles(conflict.OtherValue)
            ),
        ];
        foreach (Conflict conflict in examples)
        {
            cases.Show(
                new Example(conflict.Line, [conflict.Key], $"{Visible.Text(pair.ValueField)} is {ValuesOf(conflict)}")
            );
        }

        return new Fault(
            AuditCheck.OneToMany,
            Severity.Info,
            $"{pair.KeyField}, {pair.ValueField}",
            cases,
            $"{pair.KeyField} nearly always decides {pair.ValueField}, but {Counted(pair.ConflictCount, "value", "has", "have")} more than one: "
                + $"{Shown(examples[0].Key)} has {ValuesOf(examples[0])}.",
            new CommandLine(
                "Find-OneToMany",
                $"-Key {CommandText.Argument(pair.KeyField)} -Value {CommandText.Argument(pair.ValueField)}{plan.EmptinessArguments}"
            )
        );
    }

    private static string ValuesOf(Conflict conflict)
    {
        static string Named(string? value) =>
            value is null ? "another"
            : value.Length == 0 ? "nothing"
            : Shown(value);
        return $"{Named(conflict.OtherValue)} and {Named(conflict.FirstValue)}";
    }
}
