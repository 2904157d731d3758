using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;

namespace DataCleaner.Checks.MissingData;

internal sealed class FieldPairCheck : Check
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.FieldPair, "Half-filled coordinates", Harm.WrongAnswer)
        {
            Severity = Severity.Warning,
            Finds = "A latitude without its longitude, or an easting without its northing, and the reverse",
            Why = "A point cannot be mapped with only one coordinate.",
        };

    public override void Plan(AuditPlan plan)
    {
        List<int[]> pairs = CoordinatePairs.In(plan.Table.Fields.Names);
        pairs.ForEach(pair => PlanPair(plan, pair));
        if (pairs.Count == 0)
            plan.Inapplicable.Add(Name);
    }

    private void PlanPair(AuditPlan plan, int[] pair)
    {
        string[] names = Array.ConvertAll(pair, plan.Table.Fields.NameOf);
        Cases cases = plan.NewCases(this);
        plan.Add(new UnpairedRecordQuery(plan.Table, (_, _) => pair, plan.Emptiness), Take);
        plan.Conclude(() => cases.Count == 0 ? [] : [Describe()]);

        void Take(UnpairedRecord unpaired)
        {
            int empty = pair[unpaired.Missing == names[0] ? 0 : 1];
            bool isNew = cases.Add(
                new(unpaired.Line, unpaired.Record, empty + 1, "", $"It is empty, but {unpaired.Filled} is not"),
                isExample: false
            );
            if (isNew && cases.WantsExamples)
                cases.Show(new Example(unpaired.Line, [unpaired.Pattern]));
        }

        Fault Describe() =>
            new(
                cases,
                string.Join(", ", names),
                $"{Phrases.Counted(cases.Count, "record", "has", "have")} only one of {names[0]} and {names[1]}.",
                plan.Commands.WithEmptiness("Find-UnpairedRecord", Phrases.FieldArgument(names))
            );
    }
}
