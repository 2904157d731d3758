using System.Text.RegularExpressions;
using DataCleaner.Auditing;
using DataCleaner.Columns.Store;

namespace DataCleaner.Audit.Report;

/// <summary>
/// The last part of a report: the manual's page for each check that found something. The reader may not have the
/// module, so the text is included. The examples are not, since every command in a report is meant to be run.
/// </summary>
internal static class CheckPages
{
    private static readonly string[] SectionsLeftOut = ["Example", "How to fix or silence it"];

    public static string AnchorOf(AuditCheck check) => "about-" + check;

    public static Html Render(IEnumerable<AuditCheck> checks)
    {
        var pages = new Html();
        foreach (AuditCheck check in checks)
        {
            pages
                .Add($"<div id=\"{AnchorOf(check)}\"><h3>{AllChecks.Named(check).Info.Title}</h3>{TextOf(check)}")
                .Add($"<p class=\"note\">To leave this check out, give <kbd>-ExcludeCheck {check}</kbd>. ")
                .Add(
                    $"Its full page is docs/checks/{check}.md; <kbd>Get-TableCheck {check}</kbd> shows where that is.</p></div>\n"
                );
        }
        return checks.Any()
            ? Html.Of($"<section class=\"pages\"><h2>About these checks</h2>\n{pages}</section>\n")
            : pages;
    }

    private static Html TextOf(AuditCheck check)
    {
        var html = new Html();
        using Stream? stream = typeof(CheckPages).Assembly.GetManifestResourceStream($"checks/{check}.md");
        if (stream is null)
            return html;

        using var reader = new StreamReader(stream);
        foreach (
            string section in Regex.Split(reader.ReadToEnd().Replace("\r", ""), "^##? ", RegexOptions.Multiline).Skip(1)
        )
        {
            string[] blocks = Regex
                .Replace(section, "(?s)```.*?```", "")
                .Split(["\n\n"], StringSplitOptions.RemoveEmptyEntries);
            if (SectionsLeftOut.Contains(blocks[0]))
                continue;
            if (blocks[0] != check.ToString())
                html.Add($"<h4>{blocks[0]}</h4>");
            foreach (string block in blocks.Skip(1))
                html.Add($"{Block(block)}");
        }
        return html;
    }

    /// <summary>A paragraph or a list.</summary>
    private static Html Block(string markdown)
    {
        string[] items = Regex.Split(markdown, "^- ", RegexOptions.Multiline);
        Html html = items[0].Trim().Length == 0 ? new() : Html.Of($"<p>{Inline(items[0])}</p>");
        return items.Length == 1
            ? html
            : items
                .Skip(1)
                .Aggregate(html.Add($"<ul>"), (list, item) => list.Add($"<li>{Inline(item)}</li>"))
                .Add($"</ul>");
    }

    /// <summary>Links become their text, and what is between backticks is shown as a value.</summary>
    private static Html Inline(string markdown)
    {
        var html = new Html();
        string[] parts = Regex
            .Replace(markdown, @"\[([^\[\]]+)\]\([^()\s]+\)", "$1")
            .Replace('\n', ' ')
            .Trim()
            .Split('`');
        for (int nth = 0; nth < parts.Length; nth++)
            html.Add($"{(nth % 2 == 0 ? parts[nth] : (object)Html.Of($"<samp>{parts[nth]}</samp>"))}");
        return html;
    }
}
