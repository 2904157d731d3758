using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

internal sealed class EmptyFieldRule() : AuditRule(AuditCheck.EmptyField, Severity.Info)
{
    public override string Title => "Empty fields";

    public override string Why =>
        "They can go, unless a standard requires them or their values were lost in an export.";

    public override void AddTo(AuditPlan plan)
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
}
