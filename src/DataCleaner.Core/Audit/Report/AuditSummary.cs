using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Findings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>The top of a report: the verdict, and each check with where its faults lie.</summary>
internal static class AuditSummary
{
    private const int StripWidth = 1000,
        StripHeight = 20;

    /// <summary>The file's name without its folder, which is no business of the report's reader.</summary>
    public static string NameOf(TableAudit audit) => Path.GetFileName(audit.Info.Path) ?? "piped records";

    public static Html Render(TableAudit audit, string anchor, FixChain fixes) =>
        Html.Of(
                $"<header><p class=\"kicker\">Table audit</p><h1>{NameOf(audit)}</h1><p class=\"facts\">{Facts(audit.Info)}{FieldSection.Link(audit, anchor)}</p></header>\n"
            )
            .Add($"{Verdict(audit, fixes)}{TopCaseSection.Render(audit, anchor)}{Checks(audit, anchor)}");

    private static string Facts(TableInfo info) =>
        $"{Visible.Count(info.RecordCount, "record")} · {Visible.Count(info.FieldCount, "field")}"
        + (
            info.Delimiter is null
                ? ""
                : $" · {Delimiters.NameOf(info.Delimiter).ToLowerInvariant()}-separated · {info.Encoding?.ToUpperInvariant()} · {info.LineEnding} line endings"
        );

    private static Html Verdict(TableAudit audit, FixChain fixes)
    {
        var verdict = new Verdict(audit);
        string style = verdict.HighestSeverity is { } worst ? FindingList.StyleOf(worst) : "clean";
        Html html = Html.Of($"<section class=\"verdict {style}\"><h2>{verdict.Sentence}</h2><p>{verdict.Counts}{verdict.Accepted}");
        if (audit.OddValues > 0)
            html.Add($" {Visible.Count(audit.OddValues, "value")} {(audit.OddValues == 1 ? "looks" : "look")} wrong compared with the rest of the table.");
        if (audit.Faults.Exists(fault => fault.Fixes is not null))
        {
            html.Add(
                $" Run the fixes in the order shown: the first writes a copy, <bdi>{fixes.CopyName}</bdi>, and the others change that copy."
            );
        }

        int repairable = audit.Faults.Count(fault => fault.IsRepairable);
        if (repairable > 0)
        {
            string share = repairable == verdict.CountOf(Severity.Warning) ? "" : Visible.Number(repairable) + " of ";
            html.Add(
                $" This command makes the safe fixes for {share}the warnings:</p><p><code>{fixes.Next(audit.Repair)}</code>"
            );
        }
        return html.Add($"</p></section>\n");
    }

    private static Html Checks(TableAudit audit, string anchor)
    {
        var html = new Html();
        string unit = audit.Info.Path is null ? "record" : "line";
        if (audit.Faults.Count > 0)
        {
            html.Add(
                    $"<section><h2>What was found, and where</h2><table class=\"checks\"><thead><tr><th colspan=\"2\">Check</th><th class=\"number\">Cases</th>"
                )
                .Add(
                    $"<th><span class=\"axis\"><span>{unit} 1</span><span>{unit} {audit.LastPosition}</span></span></th></tr></thead><tbody>\n"
                );
            foreach (var group in FindingList.Groups(audit))
            {
                var spread = new Spread();
                foreach (Fault fault in group)
                    spread.Add(fault.Cases.Spread);
                html.Add(
                        $"<tr class=\"{FindingList.StyleOf(group.Key.Severity)}\"><td><span class=\"badge\">{FindingList.NameOf(group.Key.Severity)}</span></td>"
                    )
                    .Add(
                        $"<td><a href=\"#{FindingList.AnchorOf(anchor, group.Key)}\">{group.First().Info.Title}</a></td>"
                    )
                    .Add(
                        $"<td class=\"number\">{group.Sum(fault => fault.Cases.Count)}</td><td>{Strip(spread, audit.LastPosition)}</td></tr>\n"
                    );
            }
            html.Add($"</tbody></table></section>\n");
        }

        var verdict = new Verdict(audit);
        Html Listed(string label, IEnumerable<AuditCheck> checks) =>
            !checks.Any()
                ? new Html()
                : Html.Of(
                    $"<p class=\"passed\"><b>{label}:</b> {string.Join(", ", checks.Select(check => InSentence(AllChecks.Named(check).Info.Title)))}.</p>\n"
                );
        return html.Add(
            $"{Listed(audit.AcceptedCount > 0 ? "Nothing new" : "Nothing found", verdict.Passed)}{Listed("Not checked", verdict.NotChecked)}"
        );
    }

    private static string InSentence(string title) => char.ToLowerInvariant(title[0]) + title[1..];

    private static Html Strip(Spread spread, long last)
    {
        long most = spread.Bins.Max();
        if (most == 0)
            return new Html();
        Html svg = Html.Of(
            $"<svg class=\"strip\" viewBox=\"0 0 {StripWidth} {StripHeight}\" preserveAspectRatio=\"none\" role=\"img\" aria-label=\"Where the cases are in the table\">"
        );
        for (int bin = 0; bin < spread.Bins.Length; bin++)
        {
            if (spread.Bins[bin] == 0)
                continue;
            double scale = (double)StripWidth / Math.Max(last, 1),
                width = Math.Max(6, (spread.BinWidth * scale) - 2);
            double left = Math.Max(0, Math.Min(((bin * spread.BinWidth) - 1) * scale, StripWidth - width)),
                height = 6 + ((StripHeight - 6.0) * spread.Bins[bin] / most);
            svg.Add(
                $"<rect x=\"{left:0.#}\" y=\"{StripHeight - height:0.#}\" width=\"{width:0.#}\" height=\"{height:0.#}\"/>"
            );
        }
        return svg.Add($"</svg>");
    }
}
