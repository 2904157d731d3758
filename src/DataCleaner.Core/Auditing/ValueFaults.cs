using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

/// <summary>Faults between records: duplicates, spellings and dependencies. These hold values, so each has a memory limit.</summary>
internal static class ValueFaults
{
    private const int MostDependencies = 5;

    public static void AddTo(AuditPlan plan)
    {
        if (plan.Wants(AuditCheck.DuplicateRecord, Severity.Warning))
            AddDuplicates(plan);
        if (plan.Wants(AuditCheck.PseudoDuplicate, Severity.Info))
            AddSpellings(plan);
        if (plan.Wants(AuditCheck.OneToMany, Severity.Info))
            AddDependencies(plan);
    }

    private static void AddDuplicates(AuditPlan plan)
    {
        var check = new DuplicateRecordCheck(plan.Table) { MemoryLimit = plan.Options.MemoryLimit };
        var command = new CommandLine("Find-DuplicateRecord");
        long groups = 0;
        plan.Add(
            check,
            _ => 0,
            (duplicate, cases) =>
            {
                groups = duplicate.Group;
                cases.Add(
                    duplicate.Line,
                    duplicate.Record,
                    duplicate.Text,
                    $"{Visible.Number(duplicate.Count)} copies"
                );
            },
            (_, cases) =>
                new Fault(
                    AuditCheck.DuplicateRecord,
                    Severity.Warning,
                    null,
                    cases,
                    $"{(check.WasCutShort ? "At least " : "")}{Visible.Count(cases.Count, "record")} are equal to another in every field, in {Visible.Count(groups, "group")}.",
                    command
                )
        );
        plan.Conclusions.Add(() =>
            check.WasCutShort ? [CutShort(AuditCheck.DuplicateRecord, "not every record was compared", command)] : []
        );
    }

    private static void AddSpellings(AuditPlan plan)
    {
        // A quarter, because each value that is held must also be fingerprinted.
        var check = new PseudoDuplicateCheck(
            plan.Table,
            plan.Table.Fields.All(),
            FingerprintMethod.Fingerprint,
            plan.Options.MemoryLimit / 4
        );
        var spellings = new List<PseudoDuplicate>();
        plan.Add(check, spellings.Add);

        // Spellings that differ only by padding or gremlins are told of by those checks.
        bool skipsInvisible =
            plan.Wants(AuditCheck.PadWhitespace, Severity.Warning) && plan.Wants(AuditCheck.Gremlin, Severity.Warning);
        bool IsNews(IEnumerable<PseudoDuplicate> group) =>
            !skipsInvisible || group.Select(spelling => WithoutInvisibles(spelling.Value)).Distinct().Count() > 1;
        plan.Conclusions.Add(() =>
            spellings
                .GroupBy(spelling => spelling.Field)
                .Select(field =>
                    (field.Key, Groups: field.GroupBy(spelling => spelling.Group).OrderByDescending(IsNews).ToList())
                )
                .Where(field => IsNews(field.Groups[0]))
                .Select(field => Spellings(field.Key, field.Groups))
        );
        plan.Conclusions.Add(() =>
            check.FieldsGivenUp.Select(plan.Table.Fields.NameOf).ToList() is { Count: > 0 } names
                ?
                [
                    CutShort(
                        AuditCheck.PseudoDuplicate,
                        $"spellings were not compared in {Visible.Count(names.Count, "field")} with very many values ({Visible.List(names, 3)})",
                        new CommandLine("Find-PseudoDuplicate", FieldArgument(names))
                    ),
                ]
                : []
        );
    }

    private static Fault Spellings(string field, List<IGrouping<long, PseudoDuplicate>> groups)
    {
        var cases = new Cases();
        foreach (IGrouping<long, PseudoDuplicate> group in groups)
        {
            foreach (PseudoDuplicate spelling in group)
                cases.Add(spelling.FirstLine, null);
            if (cases.WantsExamples)
            {
                cases.Show(
                    new Example(group.ElementAt(1).FirstLine, [.. group.Take(4).Select(spelling => spelling.Value)])
                );
            }
        }
        string first = groups[0].First().Value;
        string other = (
            groups[0].FirstOrDefault(spelling => WithoutInvisibles(spelling.Value) != WithoutInvisibles(first))
            ?? groups[0].ElementAt(1)
        ).Value;
        int focus = Visible.FirstDifference(first, other);
        return new Fault(
            AuditCheck.PseudoDuplicate,
            Severity.Info,
            field,
            cases,
            $"{Counted(groups.Count, "value", "has", "have")} {Visible.Number(cases.Count)} spellings, such as {Shown(first, focus)} and {Shown(other, focus)}.",
            new CommandLine("Find-PseudoDuplicate", FieldArgument(field))
        );
    }

    private static string WithoutInvisibles(string value) =>
        string.Concat(
            Characters
                .TrimInvisible(value)
                .Select(character =>
                    !Characters.IsGremlin(character) ? character.ToString()
                    : Characters.IsWhiteSpace(character) ? " "
                    : ""
                )
        );

    private static void AddDependencies(AuditPlan plan)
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

    private static Fault CutShort(AuditCheck check, string what, CommandLine command) =>
        new(
            check,
            Severity.Info,
            null,
            new Cases(),
            $"This check was cut short to bound memory: {what}. {command.Name} has no such limit.",
            command
        );
}
