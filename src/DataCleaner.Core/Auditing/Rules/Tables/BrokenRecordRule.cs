using DataCleaner.Checks;
using DataCleaner.Reading;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;
using static DataCleaner.Checks.BrokenRecordCheck;

namespace DataCleaner.Auditing;

internal sealed class BrokenRecordRule() : AuditRule(AuditCheck.BrokenRecord, Severity.Error)
{
    private const string Lister = "Find-BrokenRecord",
        Mender = "Repair-BrokenRecord";

    public override string Title => "Broken records";

    public override string Why =>
        "Values in these records may stand in the wrong field. Mend them before anything else.";

    public override (string Title, string Why) WordsFor(Severity severity) =>
        severity == Severity.Error
            ? (Title, Why)
            : ("Lines that are not data", "They are read as records, and so they distort counts, sums and types.");

    public override void AddTo(AuditPlan plan)
    {
        var check = new BrokenRecordCheck(plan.Table);
        var kinds = new Dictionary<string, long>();
        var remedies = new List<string>();
        var causes = new SortedSet<string>(StringComparer.Ordinal);
        plan.Add(
            check,
            broken => broken.Cause is Footer or RepeatedHeader ? broken.Cause : "",
            (broken, cases) =>
            {
                cases.Add(broken.Line, broken.Record, broken.Text, Visible.Count(broken.FieldCount, "field"));
                if (broken.Cause is Footer or RepeatedHeader)
                {
                    causes.Add(broken.Cause);
                    return;
                }
                kinds.Increase(broken.Cause ?? broken.Kind);
                if (broken.Kind == ChangedHeader && kinds[ChangedHeader] == 1)
                    remedies.Insert(0, "The file " + Advice.ForChangedHeader(broken.Line ?? 0));
                else if (cases.Count == 1 && Advice.ForBrokenRecord(broken.Text, plan.Table) is { } remedy)
                    remedies.Add(remedy);
            },
            (cause, cases) =>
                cause switch
                {
                    Footer => NoData(
                        cause,
                        cases,
                        $"{Counted(cases.Count, "record", "seems", "seem")} not to be data. The file "
                            + Advice.ForFooter(plan.Table, check.FooterRecords)
                    ),
                    RepeatedHeader => NoData(
                        cause,
                        cases,
                        $"{Counted(cases.Count, "record", "repeats", "repeat")} the header, as when files are joined."
                    ) with
                    {
                        Fixes = plan.Fix(Mender),
                    },
                    _ => new Fault(
                        Check,
                        Severity.Error,
                        null,
                        cases,
                        (kinds.Count > 1 ? $"{Visible.Count(cases.Count, "record")} are broken. " : "")
                            + Describe(
                                kinds,
                                remedies.FirstOrDefault() ?? LikelierHeader(plan.Table),
                                plan.Table.Fields.Count
                            ),
                        new CommandLine(
                            Lister,
                            Filter: causes.Count == 0 ? null : "Cause -notin " + string.Join(", ", causes)
                        )
                    )
                    {
                        Fixes = kinds.ContainsKey(SplitRecord) ? plan.Fix(Mender) : null,
                    },
                }
        );
    }

    private Fault NoData(string cause, Cases cases, string message) =>
        new(Check, Severity.Warning, null, cases, message, new CommandLine(Lister, Filter: "Cause -eq " + cause));

    private static string? LikelierHeader(Table table) =>
        table is FileTable { Layout.LikelierHeaderLine: { } line } ? Advice.ForLikelierHeader(line) : null;

    /// <summary>Where an option may mend the records, it is named in place of the usual advice.</summary>
    private static string Describe(Dictionary<string, long> kinds, string? remedy, int expected) =>
        string.Join(
            " ",
            kinds
                .Where(kind => kind.Key != ChangedHeader)
                .OrderByDescending(kind => kind.Value)
                .Select(kind => $"{Counted(kind.Value, "record", "has", "have")} {Explain(kind.Key, expected)}")
                .Select(sentence => remedy is null ? sentence : sentence.Split(';')[0].TrimEnd('.') + ".")
                .Concat(remedy is null ? [] : [remedy])
        );

    private static string Explain(string kind, int expected) =>
        kind switch
        {
            SplitRecord =>
                "been split by a line break in a value with no quotes; adjacent lines join into whole records.",
            TooFewFields => $"fewer than {expected} fields; look for a lost delimiter or a line break in a value.",
            TooManyFields =>
                $"more than {Visible.Count(expected, "field")}; look for a delimiter in a value with no quotes.",
            StrayQuote => "a quote that does not close properly, where other programs may lose records.",
            _ => "a quoted value that runs over whole records; two stray quotes may have merged them.",
        };
}
