using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>The body of a report: each finding in words, with examples and commands, under its check.</summary>
internal static class FindingList
{
    // Past this many findings of one check, each gets one example .
    private const int ManyFindings = 8,
        MostValues = 12;

    public static IEnumerable<IGrouping<(Severity Severity, AuditCheck Check), Fault>> Groups(TableAudit audit) =>
        audit.Faults.GroupBy(fault => (fault.Severity, fault.Check));

    public static string AnchorOf(string table, (Severity Severity, AuditCheck Check) group) =>
        $"{table}-{group.Check}-{group.Severity}";

    public static string StyleOf(Severity severity) => severity.ToString().ToLowerInvariant();

    public static string NameOf(Severity severity) => severity == Severity.Info ? "Note" : severity.ToString();

    public static string Written(CommandLine command, TableAudit audit) =>
        command.For(Path.GetFileName(audit.Info.Path), audit.Options.Reading);

    public static Html Render(TableAudit audit, string anchor, FixChain fixes)
    {
        var html = new Html();
        foreach (var group in Groups(audit))
        {
            (string title, string why) = (group.First().Info.Title, group.First().Info.Why);
            why += group.Key.Check == AuditCheck.PadWhitespace ? " Such spaces are shown as dots." : "";
            html.Add($"<section id=\"{AnchorOf(anchor, group.Key)}\" class=\"findings {StyleOf(group.Key.Severity)}\">")
                .Add(
                    $"<h2><a href=\"#{CheckPages.AnchorOf(group.Key.Check)}\">{title}</a> <span class=\"badge\">{NameOf(group.Key.Severity)}</span></h2><p class=\"why\">{why}</p>\n"
                );
            bool isBrief = group.Count() > ManyFindings;
            foreach (Fault fault in group)
                html.Add($"{Render(fault, audit, fixes, isBrief)}");
            html.Add($"</section>\n");
        }
        return html;
    }

    private static Html Render(Fault fault, TableAudit audit, FixChain fixes, bool isBrief)
    {
        Html html = Html.Of($"<article><p>");
        if (fault.Field is not null)
            html.Add($"<bdi class=\"field\">{fault.Field}</bdi> ");
        html.Add($"{fault.Message}</p><table class=\"examples\">");
        foreach (Example example in fault.Cases.Examples.Take(isBrief ? 1 : int.MaxValue))
        {
            html.Add($"<tr><th>{(example.Line is { } line ? "line " + Visible.Number(line) : "")}</th><td>");
            foreach (string value in example.Values.Take(MostValues))
                html.Add($"{Html.Value(value)} ");
            string? more =
                example.Values.Count > MostValues
                    ? $"and {Visible.Number(example.Values.Count - MostValues)} more"
                    : null;
            html.Add($"<span class=\"note\">{example.Note ?? more}</span></td></tr>");
        }
        html.Add($"<tr><th>list</th><td><code>{Written(fault.Lists, audit)}</code></td></tr>");
        if (fault.Fixes is not null)
        {
            Html fix =
                fault.IsRepairable
                    ? Html.Of($"<span class=\"note\">The first command of this report fixes these.</span>")
                : fixes.Next(fault.Fixes) is { } command ? Html.Of($"<code>{command}</code>")
                : Html.Of($"<span class=\"note\">An earlier command fixes these too.</span>");
            html.Add($"<tr><th>fix</th><td>{fix}</td></tr>");
        }
        return html.Add($"</table></article>\n");
    }
}
