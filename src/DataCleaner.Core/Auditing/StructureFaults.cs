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

    private static void AddBrokenRecords(AuditPlan plan)
    {
        var kinds = new Dictionary<string, long>();
        plan.Add(
            new BrokenRecordCheck(plan.Table),
            _ => 0,
            (broken, cases) =>
            {
                cases.Add(broken.Line, broken.Record, broken.Text, Visible.Count(broken.FieldCount, "field"));
                kinds.Increase(broken.Kind);
            },
            (_, cases) =>
                new Fault(
                    AuditCheck.BrokenRecord,
                    Severity.Error,
                    null,
                    cases,
                    string.Join(
                        " ",
                        kinds
                            .OrderByDescending(kind => kind.Value)
                            .Select(kind =>
                                $"{Counted(kind.Value, "record", "has", "have")} {Explain(kind.Key, plan.Table.Fields.Count)}"
                            )
                    ),
                    new CommandLine("Find-BrokenRecord")
                )
        );
    }

    private static string Explain(string kind, int expected) =>
        kind switch
        {
            BrokenRecordCheck.TooFewFields =>
                $"fewer than {expected} fields; look for a lost delimiter or a line break in a value.",
            BrokenRecordCheck.TooManyFields =>
                $"more than {Visible.Count(expected, "field")}; look for a delimiter in a value with no quotes.",
            BrokenRecordCheck.StrayQuote =>
                "a quote that does not close properly, where other programs may lose records.",
            _ => "a quoted value that runs over whole records; two stray quotes may have merged them.",
        };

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
        int blank = faulty.Count(field => Written(field).Length == 0);
        string what =
            blank == faulty.Length ? "no name"
            : blank == 0 ? "a repeated name"
            : "a blank or repeated name";
        yield return new Fault(
            AuditCheck.Header,
            Severity.Warning,
            names.Length == 1 ? names[0] : null,
            cases,
            $"{Counted(names.Length, "field", "has", "have")} {what} in the header, and {(names.Length == 1 ? "is" : "are")} called {Visible.List(names, 3)} here.",
            new CommandLine("Get-Field", FieldArgument(names))
        );
    }

    private static Fault GuessedEncoding(FileTable file) =>
        new(
            AuditCheck.Encoding,
            Severity.Info,
            null,
            new Cases { Count = 1 },
            "The file is not UTF-8 and was read as Windows-1252"
                + (
                    file.EncodingIsDoubtful
                        ? ", which does not fit it well. Find its encoding and give -Encoding."
                        : ". Check that accented letters look right."
                ),
            new CommandLine("Get-TableInfo")
        );
}
