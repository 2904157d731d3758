using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Cleaners;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

internal sealed class EmptyFieldCheck : Check
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.EmptyField, "Empty fields", Harm.Untidy)
        {
            Finds = "Fields that are empty in every record",
            Why = "You can remove them, unless a standard requires them or their values were lost in an export.",
            Fix = "Remove-EmptyField",
        };

    public override void Plan(AuditPlan plan)
    {
        var empty = new List<EmptyField>();
        var doubtful = new DoubtfulBytes(plan.Table);
        bool[] isSpared = new bool[plan.Table.Fields.Count];
        plan.Add(new EmptyFieldQuery(plan.Table, plan.Emptiness) { Overrules = NoteDoubt }, empty.Add);
        Cases cases = plan.NewCases(this);
        plan.Conclude(() => (empty = empty.FindAll(Add)).Count == 0 ? [] : [Describe()]);

        bool Add(EmptyField field) =>
            cases.Add(new(null, null, field.FieldNumber, null, "The field is empty in every record"));

        // The fix keeps a field whose invisible bytes may be letters in another encoding.
        bool NoteDoubt(Batch batch, Cell cell)
        {
            if (doubtful.AreIn(batch, cell.Start, cell.End))
                isSpared[cell.Field] = true;
            return false;
        }

        Fault Describe()
        {
            List<string> names = empty.ConvertAll(field => field.Field);
            cases.Show(new Example(null, names));
            bool allWouldGo = empty.Count < isSpared.Length && !empty.Exists(field => isSpared[field.FieldNumber - 1]);
            return new Fault(
                cases,
                names.Count == 1 ? names[0] : null,
                $"{Phrases.Counted(names.Count, "field", "is", "are")} empty in every record: {Visible.List(names, 4)}.",
                plan.Commands.WithEmptiness("Find-EmptyField")
            )
            {
                Fixes = allWouldGo ? plan.Commands.Fix("Remove-EmptyField", arguments: plan.Commands.Emptiness) : null,
            };
        }
    }
}
