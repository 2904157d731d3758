using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

internal sealed class DuplicateFieldRule() : AuditRule(AuditCheck.DuplicateField, Severity.Info)
{
    // With fewer differences than this among its own values, a field may equal another by chance.
    private const int LeastVariety = 10;

    public override string Title => "Duplicate fields";

    public override string Why => "A field that equals another in every record adds nothing, or was filled by mistake.";

    public override void AddTo(AuditPlan plan)
    {
        TableValues values = plan.Values;
        plan.Conclusions.Add(() =>
            values
                .Models.Where(field => field.Filled > 0)
                .GroupBy(field => (field.Gathered.Totals.Checksum, field.Filled))
                .Where(copies => copies.Count() > 1 && Varies(copies.First()))
                .Select(copies => Copies([.. copies.Select(field => field.Name)]))
        );
    }

    private static bool Varies(FieldModel field) =>
        field.Filled - field.Entries.Max(entry => entry.Count) >= (field.Distinct > 2 && field.Type == FieldType.Text ? 2 : LeastVariety);

    private Fault Copies(string[] names)
    {
        var cases = new Cases { Count = names.Length };
        cases.Show(new Example(null, names));
        return new Fault(
            Check,
            Severity.Info,
            names[1],
            cases,
            $"{Visible.List([.. names.Skip(1)], 3)} {(names.Length == 2 ? "equals" : "equal")} {names[0]} in every record.",
            new CommandLine("Get-Field", AuditPlan.FieldArgument(names))
        );
    }
}
