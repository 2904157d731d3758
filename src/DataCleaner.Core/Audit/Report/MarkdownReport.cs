using System.Text.RegularExpressions;
using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>The findings, for a pull request, a wiki or the summary of a build.</summary>
internal static class MarkdownReport
{
    public const string Signature = "# Audit of ";

    private const int MostValues = 5;

    /// <summary>What would start formatting, a link, a mention, an emoji or a formula.</summary>
    private static readonly Regex Special = new(@"[\\`*_\[\]|~$#@!]|:(?=\S)|(?<=www)\.", RegexOptions.IgnoreCase);

    public static string Render(IReadOnlyList<TableAudit> audits, IReadOnlyList<FailedAudit> failures) =>
        string.Join("\n", failures.Select(Render).Concat(audits.Select(Render)));

    private static string Render(FailedAudit failure) =>
        $"{Signature}{Escape(failure.Name)}\n\n**{FailedAudit.Sentence}**\n\n{Escape(failure.Message)}\n";

    private static string Render(TableAudit audit)
    {
        var verdict = new Verdict(audit);
        return $"{Signature}{Escape(AuditSummary.NameOf(audit))}\n\n**{verdict.Sentence}**\n\n"
            + $"It has {verdict.Size}. The audit gave {verdict.Counts}{verdict.Accepted}\n"
            + string.Concat(FindingList.Groups(audit).Select(group => Section([.. group])))
            + Listed("Passed", verdict.Passed)
            + Listed("Not checked", verdict.NotChecked);
    }

    /// <param name="faults">Those of one check and severity.</param>
    private static string Section(Fault[] faults) =>
        $"\n## {FindingList.NameOf(faults[0].Severity)}: {Escape(faults[0].Info.Title)}\n\n"
        + $"{Escape(faults[0].Info.Why)} The check is `{faults[0].Check}`.\n\n"
        + "| Field | Count | First line | What was found | Examples |\n|---|--:|--:|---|---|\n"
        + string.Concat(faults.Select(Row));

    private static string Row(Fault fault)
    {
        IEnumerable<string> examples = fault.Cases.Examples.SelectMany(example => example.Values).Take(MostValues);
        string[] cells =
        [
            Escape(fault.Field),
            Visible.Number(fault.Cases.Count),
            fault.Cases.FirstLine is { } line ? Visible.Number(line) : "",
            Escape(fault.Message),
            string.Join(" · ", examples.Select(value => Escape(Visible.Value(value)))),
        ];
        return $"| {string.Join(" | ", cells)} |\n";
    }

    private static string Listed(string label, IEnumerable<AuditCheck> checks) =>
        checks.Any() ? $"\n**{label}:** {string.Join(", ", checks)}.\n" : "";

    private static string Escape(string? text) =>
        Special.Replace(Visible.Text(text), @"\$0").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
