using DataCleaner.Checks;
using DataCleaner.Fixes;
using DataCleaner.Reading;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class EmptyFieldRule() : AuditRule(AuditCheck.EmptyField, Severity.Info)
{
    public override string Title => "Empty fields";

    public override string Why =>
        "They can go, unless a standard requires them or their values were lost in an export.";

    public override void AddTo(AuditPlan plan)
    {
        var empty = new List<EmptyField>();
        var doubtful = new DoubtfulBytes(plan.Table);
        bool[] isSpared = new bool[plan.Table.Fields.Count];
        bool NoteDoubt(Batch batch, Cell cell)
        {
            if (doubtful.AreIn(batch, cell.Start, cell.End))
                isSpared[cell.Field] = true;
            return false;
        }

        plan.Add(new EmptyFieldCheck(plan.Table, plan.Emptiness) { Overrules = NoteDoubt }, empty.Add);
        bool AllWouldGo() => empty.Count < isSpared.Length && !empty.Exists(field => isSpared[field.FieldNumber - 1]);
        plan.Conclusions.Add(() =>
            empty.Count == 0 ? [] : [EmptyFields(plan, empty.ConvertAll(field => field.Field), AllWouldGo())]
        );
    }

    private static Fault EmptyFields(AuditPlan plan, List<string> names, bool isFixable)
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
            Fixes = isFixable ? plan.Fix("Remove-EmptyField", arguments: plan.EmptinessArguments) : null,
        };
    }
}
