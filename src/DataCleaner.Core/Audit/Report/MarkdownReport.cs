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

    public static string Render(IReadOnlyList<TableAudit> audits) => string.Join("\n", audits.Select(Render));

    private static string Render(TableAudit audit)
    {
        var verdict = new Verdict(audit);
        var text = new StringBuilder($"{Signature}{Escape(AuditSummary.NameOf(audit))}\n\n");
        text.Append(
            $"**{verdict.Sentence}**\n\nIt has {verdict.Size}. The audit gave {verdict.Counts}{verdict.Accepted}\n"
        );
        foreach (var group in FindingList.Groups(audit))
        {
            text.Append($"\n## {FindingList.NameOf(group.Key.Severity)}: {Escape(group.First().Info.Title)}\n\n")
                .Append($"{Escape(group.First().Info.Why)} The check is `{group.Key.Check}`.\n\n")
                .Append("| Field | Count | First line | What was found | Examples |\n|---|--:|--:|---|---|\n");
            foreach (Fault fault in group)
            {
                IEnumerable<string> examples = fault.Cases.Examples.SelectMany(example => example.Values);
                text.Append($"| {Escape(fault.Field)} | {Visible.Number(fault.Cases.Count)} ")
                    .Append(
                        $"| {(fault.Cases.FirstLine is { } line ? Visible.Number(line) : "")} | "
                            + $"{Escape(fault.Message)} "
                    )
                    .Append(
                        $"| {string.Join(" · ", examples.Take(MostValues).Select(value => Escape(Visible.Value(value))))} |\n"
                    );
            }
        }
        return text.Append(Listed("Passed", verdict.Passed))
            .Append(Listed("Not checked", verdict.NotChecked))
            .ToString();
    }

    private static string Listed(string label, IEnumerable<AuditCheck> checks) =>
        checks.Any() ? $"\n**{label}:** {string.Join(", ", checks)}.\n" : "";

    private static string Escape(string? text) =>
        Special.Replace(Visible.Text(text), @"\$0").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
