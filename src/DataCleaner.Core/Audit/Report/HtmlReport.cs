using DataCleaner.Auditing;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>
/// One self-contained page for any number of audits. It has no script, and its policy forbids all network use.
/// </summary>
public static class HtmlReport
{
    /// <param name="currentFolder">Where the fixes for piped records will write.</param>
    public static string Render(IReadOnlyList<TableAudit> audits, string currentFolder = ".", IReadOnlyList<FailedAudit>? failures = null)
    {
        failures ??= [];
        using var styles = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("Report.css")!);
        string title = (audits, failures) switch
        {
            ([var audit], []) => AuditSummary.NameOf(audit),
            ([], [var failure]) => failure.Name,
            _ => Visible.Count(audits.Count + failures.Count, "table"),
        };
        var body = new Html();
        foreach (FailedAudit failure in failures)
        {
            body.Add($"<main>\n<header><p class=\"kicker\">Table audit</p><h1>{failure.Name}</h1></header>\n");
            body.Add(
                $"<section class=\"verdict {FindingList.StyleOf(Severity.Error)}\"><h2>{FailedAudit.Sentence}</h2><p>{failure.Message}</p></section></main>\n"
            );
        }
        var copyNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < audits.Count; i++)
        {
            string anchor = "t" + (i + 1).ToString(CultureInfo.InvariantCulture);
            var fixes = new FixChain(audits[i], copyNames, currentFolder);
            body.Add(
                $"<main>\n{AuditSummary.Render(audits[i], anchor, fixes)}{FindingList.Render(audits[i], anchor, fixes)}{FieldSection.Render(audits[i], anchor)}</main>\n"
            );
        }
        body.Add(
            $"{CheckPages.Render([.. audits.SelectMany(audit => audit.Faults, (_, fault) => fault.Check).Distinct()])}"
        );
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {Html.Of($"<title>Audit of {title}</title>")}
            <style>
            {styles.ReadToEnd()}</style>
            </head>
            <body>
            {body}<footer>Made by DataCleaner on {DateTime.Now.ToString("d MMMM yyyy", CultureInfo.InvariantCulture)}.
            The commands run in PowerShell with the DataCleaner module, in the folder that holds the table. The fixes change only a copy of it.</footer>
            </body>
            </html>

            """;
    }
}
