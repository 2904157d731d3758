using DataCleaner.Reading;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class HeaderRule() : AuditRule(AuditCheck.Header, Severity.Warning)
{
    public override string Title => "Field names";

    public override string Why =>
        "A misread header puts values under the wrong names, and many programs refuse blank or repeated ones.";

    public override void AddTo(AuditPlan plan)
    {
        if (plan.Table.Doubt is { } doubt)
            plan.Conclusions.Add(() => [Misread(doubt)]);
        if (plan.Table.Path is null || plan.Table.HeaderLine is not null)
            plan.Conclusions.Add(() => HeaderFaults(plan.Table));
        else
            plan.Conclusions.Add(() => plan.Info.RecordCount == 0 ? [NothingAtAll()] : []);
        if (plan.Table.HeaderLine is { } line)
            plan.Conclusions.Add(() => plan.Info.RecordCount == 0 ? [OnlyHeader(line)] : []);
    }

    private Fault Misread(Doubt doubt) =>
        new(
            Check,
            Severity.Warning,
            null,
            new Cases { Count = 1, FirstLine = doubt.Line },
            doubt.About("The file"),
            new CommandLine("Get-TableInfo")
        );

    private Fault NothingAtAll() =>
        new(
            Check,
            Severity.Warning,
            null,
            new Cases { Count = 1 },
            "The file is empty: it has no header and no records.",
            new CommandLine("Get-TableInfo")
        );

    private Fault OnlyHeader(long line) =>
        new(
            Check,
            Severity.Info,
            null,
            new Cases { Count = 1, FirstLine = line },
            "The table has a header but no records.",
            new CommandLine("Get-TableInfo")
        );

    private static IEnumerable<Fault> HeaderFaults(Table table)
    {
        FieldList fields = table.Fields;
        string Written(int field) => Characters.TrimInvisible(fields.Headers[field]);
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        int[] faulty = Array.FindAll(fields.All(), field => Written(field).Length == 0 || !seen.Add(Written(field)));
        if (faulty.Length == 0)
            yield break;

        string[] names = Array.ConvertAll(faulty, fields.NameOf);
        var cases = new Cases();
        foreach (int field in faulty)
            cases.Add(table.HeaderLine, 0, fields.Headers[field], $"field {field + 1}");

        // R and pandas write their row names or numbers under no name.
        bool isRowNames = faulty is [0] && fields.Count > 1;
        int blank = faulty.Count(field => Written(field).Length == 0);
        string what =
            blank == faulty.Length ? "no name"
            : blank == 0 ? "a repeated name"
            : "a blank or repeated name";
        yield return new Fault(
            AuditCheck.Header,
            isRowNames ? Severity.Info : Severity.Warning,
            names.Length == 1 ? names[0] : null,
            cases,
            $"{Counted(names.Length, "field", "has", "have")} {what} in the header, and {(names.Length == 1 ? "is" : "are")} called {Visible.List(names, 3)} here.",
            new CommandLine("Get-Field", FieldArgument(names))
        );
    }
}
