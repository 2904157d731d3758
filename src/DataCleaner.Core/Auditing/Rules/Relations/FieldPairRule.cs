using DataCleaner.Checks;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class FieldPairRule() : AuditRule(AuditCheck.FieldPair, Severity.Warning)
{
    public override string Title => "Half-filled coordinates";

    public override string Why => "One coordinate without the other locates nothing.";

    public override void AddTo(AuditPlan plan)
    {
        List<int[]> pairs = CoordinatePairs.In(plan.Table.Fields.Names);
        pairs.ForEach(pair => AddPair(plan, pair));
        if (pairs.Count == 0)
            plan.Inapplicable.Add(Check);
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
