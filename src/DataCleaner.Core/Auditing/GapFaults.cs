using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

/// <summary>Faults of absence: blank records, empty fields and half-filled pairs.</summary>
internal static class GapFaults
{
    public static void AddTo(AuditPlan plan)
    {
        if (plan.Wants(AuditCheck.BlankRecord, Severity.Warning))
            AddBlankRecords(plan);
        if (plan.Wants(AuditCheck.EmptyField, Severity.Info))
            AddEmptyFields(plan);
        if (!plan.Wants(AuditCheck.FieldPair, Severity.Warning))
            return;
        List<int[]> pairs = CoordinatePairs.In(plan.Table.Fields.Names);
        pairs.ForEach(pair => AddPair(plan, pair));
        if (pairs.Count == 0)
            plan.Inapplicable.Add(AuditCheck.FieldPair);
    }

    private static void AddBlankRecords(AuditPlan plan) =>
        plan.Add(
            new BlankRecordCheck(plan.Table, plan.Emptiness),
            blank => blank.Kind,
            (blank, cases) =>
                cases.Add(blank.Line, blank.Record, blank.Text, blank.Record is null ? "empty line" : null),
            (kind, cases) =>
                new Fault(
                    AuditCheck.BlankRecord,
                    kind == BlankRecordCheck.Blank ? Severity.Warning : Severity.Info,
                    null,
                    cases,
                    kind == BlankRecordCheck.Blank
                        ? $"{Counted(cases.Count, "line", "holds", "hold")} no value at all."
                        : $"{Counted(cases.Count, "record", "has", "have")} letters or digits in one field at most.",
                    new CommandLine("Find-BlankRecord", plan.EmptinessArguments.TrimStart(), "Kind -eq " + kind)
                )
                {
                    Fixes =
                        kind == BlankRecordCheck.Blank
                            ? plan.Fix("Remove-BlankRecord", arguments: plan.EmptinessArguments)
                            : null,
                    QuotesExample = kind != BlankRecordCheck.Blank,
                }
        );

    private static void AddEmptyFields(AuditPlan plan)
    {
        var names = new List<string>();
        plan.Add(new EmptyFieldCheck(plan.Table, plan.Emptiness), empty => names.Add(empty.Field));
        plan.Conclusions.Add(() => names.Count == 0 ? [] : [EmptyFields(plan, names)]);
    }

    private static Fault EmptyFields(AuditPlan plan, List<string> names)
    {
        var cases = new Cases { Count = names.Count };
        cases.Show(new Example(null, names));
        return new Fault(
            AuditCheck.EmptyField,
            Severity.Info,
            names.Count == 1 ? names[0] : null,
            cases,
            $"{Counted(names.Count, "field", "is", "are")} empty in every record: {Visible.List(names, 4)}.",
            new CommandLine("Find-EmptyField", plan.EmptinessArguments.TrimStart())
        )
        {
            Fixes = plan.Fix("Remove-EmptyField", arguments: plan.EmptinessArguments),
        };
    }

    private static void AddPair(AuditPlan plan, int[] pair)
    {
        string[] names = Array.ConvertAll(pair, plan.Table.Fields.NameOf);
        plan.Add(
            new UnpairedRecordCheck(plan.Table, (_, _) => pair, plan.Emptiness),
            _ => 0,
            (unpaired, cases) => cases.Add(unpaired.Line, unpaired.Record, unpaired.Pattern),
            (_, cases) =>
                new Fault(
                    AuditCheck.FieldPair,
                    Severity.Warning,
                    string.Join(", ", names),
                    cases,
                    $"{Counted(cases.Count, "record", "has", "have")} only one of {names[0]} and {names[1]}.",
                    new CommandLine("Find-UnpairedRecord", FieldArgument(names) + plan.EmptinessArguments)
                )
        );
    }
}
