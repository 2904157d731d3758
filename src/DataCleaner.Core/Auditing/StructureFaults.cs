using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

/// <summary>Faults in how the table is put together: broken records, its header, a guessed encoding.</summary>
internal static class StructureFaults
{
    public static void AddTo(AuditPlan plan)
    {
        if (plan.Wants(AuditCheck.BrokenRecord, Severity.Error))
            AddBrokenRecords(plan);
        if (plan.Wants(AuditCheck.Header, Severity.Warning) && plan.Table is not FileTable { HeaderLine: null })
            plan.Conclusions.Add(() => HeaderFaults(plan.Table));
        if (plan.Wants(AuditCheck.Encoding, Severity.Info) && plan.Table is FileTable { Encoding.IsGuessed: true } file)
            plan.Conclusions.Add(() => [GuessedEncoding(file)]);
    }

    private static void AddBrokenRecords(AuditPlan plan) => plan.Add(
        new BrokenRecordCheck(plan.Table),
        broken => broken.Kind,
        (broken, cases) => cases.Add(broken.Line, broken.Record, broken.Text, Visible.Count(broken.FieldCount, "field")),
        (kind, cases) => new Fault(
            AuditCheck.BrokenRecord, Severity.Error, null, cases,
            Counted(cases.Count, "record", "has", "have") + " " + Explain(kind, plan.Table.Fields.Count),
            new CommandLine("Find-BrokenRecord", Filter: "Kind -eq " + kind)));

    private static string Explain(string kind, int expected) => kind switch
    {
        BrokenRecordCheck.TooFewFields => $"fewer than the {expected} fields of the header. Look for a lost delimiter or a line break in a value.",
        BrokenRecordCheck.TooManyFields => $"more than the {Visible.Count(expected, "field")} of the header. Look for a delimiter in a value that has no quotes.",
        BrokenRecordCheck.StrayQuote => "a value that opens with a quote and does not close properly. Other programs may lose records there.",
        _ => "a quoted value that runs over lines that are whole records. Two stray quotes may have merged them.",
    };

    private static IEnumerable<Fault> HeaderFaults(Table table)
    {
        FieldList fields = table.Fields;
        string Written(int field) => Characters.TrimInvisible(fields.Headers[field]);
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        int[] blank = Array.FindAll(fields.All(), field => Written(field).Length == 0);
        int[] repeated = Array.FindAll(fields.All(), field => Written(field).Length > 0 && !seen.Add(Written(field)));
        if (blank.Length > 0)
            yield return HeaderFault(table, blank, "no name in the header, and so");
        if (repeated.Length > 0)
            yield return HeaderFault(table, repeated, "the name of an earlier one, and so");
    }

    private static Fault HeaderFault(Table table, int[] fields, string what)
    {
        string[] names = Array.ConvertAll(fields, table.Fields.NameOf);
        long? line = (table as FileTable)?.HeaderLine;
        var cases = new Cases();
        foreach (int field in fields)
            cases.Add(line, 0, table.Fields.Headers[field], $"field {field + 1}");
        return new Fault(
            AuditCheck.Header, Severity.Warning, names.Length == 1 ? names[0] : null, cases,
            $"{Counted(names.Length, "field", "has", "have")} {what} {(names.Length == 1 ? "is" : "are")} called {Visible.List(names, 3)} here.",
            new CommandLine("Get-Field", FieldArgument(names)));
    }

    private static Fault GuessedEncoding(FileTable file) => new(
        AuditCheck.Encoding, Severity.Info, null, new Cases { Count = 1 },
        "The file is not UTF-8 and was read as Windows-1252"
            + (file.EncodingIsDoubtful ? ", which does not fit it well. Find its encoding and give -Encoding." : ". Check that accented letters look right."),
        new CommandLine("Get-TableInfo"));
}
