using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns.Types;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Checks.Findings.Phrases;

namespace DataCleaner.Checks.Layout;

internal sealed class HeaderCheck : Check
{
    private const int FewestRowNumbers = 10;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Header, "Field names", Harm.WrongAnswer)
        {
            Severity = Severity.Warning,
            Finds = "Blank or repeated field names; a header that may be data; a table with no records",
            Why =
                "If the header is misread, the fields get the wrong names. Many programs refuse blank or repeated names.",
        };

    public override void Plan(AuditPlan plan)
    {
        if (plan.Wants(Name) && plan.Table.Fields.Count > 1 && plan.Table.HasNames && plan.Table.Fields.Headers[0].Length == 0)
            plan.UseColumns();
        plan.Conclude(() => Faults(plan));
    }

    /// <summary>R and pandas write row numbers first, with no name.</summary>
    private static bool StartsWithRowNumbers(AuditPlan plan) =>
        plan.Columns?.All is [{ Type: FieldType.Integer } first, _, ..]
        && plan.Info.RecordCount >= FewestRowNumbers
        && first.SingleShare == 1
        && first.Real == plan.Info.RecordCount;

    private IEnumerable<Fault> Faults(AuditPlan plan)
    {
        Table table = plan.Table;
        bool hasNames = table.HasNames;
        if (table.Doubt is { } doubt)
            yield return plan.AboutTable(this, Severity.Warning, doubt.About("The file"), doubt.Line);
        if (hasNames && BadNames(plan) is { } names)
            yield return names;
        if ((!hasNames || (table.Path is not null && table.Fields.Count == 0)) && plan.Info.RecordCount == 0)
            yield return plan.AboutTable(this, Severity.Warning, "The file is empty: it has no header and no records.");
        if (table.HeaderLine is { } line && plan.Info.RecordCount == 0)
            yield return plan.AboutTable(this, Severity.Info, "The table has a header but no records.", line);
    }

    private Fault? BadNames(AuditPlan plan)
    {
        FieldList fields = plan.Table.Fields;
        string Written(int field) => Characters.TrimInvisible(fields.Headers[field]);
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        int[] faulty = Array.FindAll(fields.All(), field => Written(field).Length == 0 || !seen.Add(Written(field)));
        if (faulty.Length == 0 || (faulty is [0] && StartsWithRowNumbers(plan)))
            return null;

        // R and pandas also write row names under no name.
        Cases cases = plan.NewCases(this, faulty is [0] && fields.Count > 1 ? Severity.Info : Severity.Warning);
        bool Add(int field)
        {
            string reason = Written(field).Length == 0 ? "The field has no name" : "An earlier field has the same name";
            return cases.Add(
                new(plan.Table.HeaderLine, 0, field + 1, fields.Headers[field], reason) { Note = $"field {field + 1}" }
            );
        }

        faulty = Array.FindAll(faulty, Add);
        if (faulty.Length == 0)
            return null;

        string[] names = Array.ConvertAll(faulty, fields.NameOf);
        int blank = faulty.Count(field => Written(field).Length == 0);
        string what =
            blank == faulty.Length ? "no name"
            : blank == 0 ? "a repeated name"
            : "a blank or repeated name";
        return new Fault(
            cases,
            names.Length == 1 ? names[0] : null,
            $"{Counted(names.Length, "field", "has", "have")} {what} in the header, and {(names.Length == 1 ? "is" : "are")} called {Visible.List(names, 3)} here.",
            new CommandLine("Get-Field", FieldArgument(names))
        );
    }
}
