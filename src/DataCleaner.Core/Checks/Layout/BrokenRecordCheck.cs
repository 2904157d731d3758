using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Causes;
using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Checks.Findings.Phrases;
using static DataCleaner.Checks.Layout.BrokenRecordQuery;

namespace DataCleaner.Checks.Layout;

internal sealed class BrokenRecordCheck : Check
{
    private const string Lister = "Find-BrokenRecord",
        Mender = "Repair-BrokenRecord";

    public override CheckInfo Info { get; } =
        new(AuditCheck.BrokenRecord, "Broken records", Harm.LostData)
        {
            Severity = Severity.Error,
            Finds = "Records with too few or too many fields or a stray quote; footers and repeated headers",
            Why = "Values in these records may be in the wrong field. Fix them before anything else.",
            Fix = Mender,
        };

    public override CheckInfo InfoFor(Severity severity) =>
        severity == Severity.Error
            ? Info
            : Info with
            {
                Title = "Lines that are not data",
                Why = "They are read as records, and so they distort counts, sums and types.",
            };

    public override void Plan(AuditPlan plan)
    {
        var query = new BrokenRecordQuery(plan.Table);
        var kinds = new Dictionary<string, long>();
        var remedies = new List<string>();
        var causes = new SortedSet<string>(StringComparer.Ordinal);
        Func<string, Cases> casesOf = plan.Group<string>(
            this,
            Describe,
            cause => cause == "" ? Severity.Error : Severity.Warning
        );
        plan.Add(query, Take);

        void Take(BrokenRecord broken)
        {
            string kind = broken.Cause ?? broken.Kind;
            Cases cases = casesOf(kind is Footer or RepeatedHeader ? kind : "");
            string reason = "The record has " + Explain(kind, plan.Table.Fields.Count).Split(';')[0].TrimEnd('.');
            bool isNew = cases.Add(
                new(broken.Line, broken.Record, null, broken.Text, reason)
                {
                    Note = Visible.Count(broken.FieldCount, "field"),
                }
            );
            if (kind is Footer or RepeatedHeader)
            {
                causes.Add(kind);
                return;
            }
            if (!isNew)
                return;

            kinds.Increase(kind);
            if (broken.Kind == ChangedHeader && kinds[ChangedHeader] == 1)
                remedies.Insert(0, "The file " + Advice.ForChangedHeader(broken.Line ?? 0));
            else if (cases.Count == 1 && Advice.ForBrokenRecord(broken.Text, plan.Table) is { } remedy)
                remedies.Add(remedy);
        }

        Fault Describe(string cause, Cases cases)
        {
            var lists = new CommandLine(Lister, Filter: "Cause -eq " + cause);
            if (cause == Footer)
            {
                string advice = Advice.ForFooter(plan.Table, query.FooterRecords);
                return new(
                    cases,
                    null,
                    $"{Counted(cases.Count, "record", "seems", "seem")} not to be data. The file {advice}",
                    lists
                );
            }
            if (cause == RepeatedHeader)
            {
                string repeats =
                    $"{Counted(cases.Count, "record", "repeats", "repeat")} the header, as when files are joined or tables are stacked.";
                return new(cases, null, repeats, lists) { Fixes = plan.Commands.Fix(Mender) };
            }

            string total = kinds.Count > 1 ? $"{Visible.Count(cases.Count, "record")} are broken. " : "",
                message =
                    total
                    + Message(kinds, remedies.FirstOrDefault() ?? LikelierHeader(plan.Table), plan.Table.Fields.Count);
            return new(
                cases,
                null,
                message,
                lists with
                {
                    Filter = causes.Count == 0 ? null : "Cause -notin " + string.Join(", ", causes),
                }
            )
            {
                Fixes = kinds.ContainsKey(SplitRecord) ? plan.Commands.Fix(Mender) : null,
            };
        }
    }

    private static string? LikelierHeader(Table table) =>
        table is FileTable { Layout.LikelierHeaderLine: { } line } ? Advice.ForLikelierHeader(line) : null;

    /// <summary>Where an option may fix the records, it is named in place of the usual advice.</summary>
    private static string Message(Dictionary<string, long> kinds, string? remedy, int expected) =>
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
            Footer => "the look of a footer or a total.",
            RepeatedHeader => "the same values as the header.",
            ChangedHeader => "the look of another header.",
            SplitRecord =>
                "been split by a line break in a value with no quotes; adjacent lines join into whole records.",
            TooFewFields => $"fewer than {expected} fields; look for a lost delimiter or a line break in a value.",
            TooManyFields =>
                $"more than {Visible.Count(expected, "field")}; look for a delimiter in a value with no quotes.",
            StrayQuote => "a quote that does not close properly, where other programs may lose records.",
            _ => "a quoted value that runs over whole records; two stray quotes may have merged them.",
        };
}
