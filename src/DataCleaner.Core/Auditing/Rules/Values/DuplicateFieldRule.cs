using DataCleaner.Profiling;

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
                .Select(copies => copies.Select(field => field.Name).ToArray())
                .ToList()
                is [_, ..] groups
                ? [Copies(groups)]
                : []
        );
    }

    private static bool Varies(FieldModel field) =>
        field.Distinct >= (field.Type == FieldType.Text ? 3 : 5)
        && field.Filled - field.Entries.Max(entry => entry.Count) >= (field.Type == FieldType.Text ? 2 : LeastVariety);

    private Fault Copies(List<string[]> groups)
    {
        string[] names = [.. groups.SelectMany(group => group)];
        var cases = new Cases { Count = names.Length };
        groups.ForEach(group => cases.Show(new Example(null, group)));
        string pair = $"{groups[0][1]} equals {groups[0][0]} in every record";
        return new Fault(
            Check,
            Severity.Info,
            names.Length == 2 ? names[1] : null,
            cases,
            $"{names.Length} fields hold the same values as another field: {pair}.",
            new CommandLine("Get-Field", Phrases.FieldArgument(names))
        );
    }
}
