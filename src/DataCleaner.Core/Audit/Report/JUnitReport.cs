using System.Xml.Linq;
using DataCleaner.Auditing;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>
/// A suite for each table and a test for each check, as build servers read them. As in Test-Table, an error or a
/// warning fails, and a note does not.
/// </summary>
internal static class JUnitReport
{
    public const string Signature = "<testsuites name=\"DataCleaner audit\"";

    public static string Render(IReadOnlyList<TableAudit> audits, IReadOnlyList<FailedAudit> failures) =>
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + Counted("testsuites", "DataCleaner audit", [.. failures.Select(Suite), .. audits.Select(Suite)])
        + "\n";

    private static XElement Suite(FailedAudit failure)
    {
        (string name, string message) = (Plain(failure.Name), Plain(failure.Message));
        var test = new XElement(
            "testcase",
            new XAttribute("name", "Audit"),
            new XAttribute("classname", name),
            new XAttribute("time", 0),
            new XElement("error", new XAttribute("message", message), new XAttribute("type", failure.ErrorId), message)
        );
        var properties = new XElement("properties", Property("path", failure.Path is null ? null : Plain(failure.Path)));
        return Counted("testsuite", name, [properties, test]);
    }

    private static XElement Suite(TableAudit audit)
    {
        var verdict = new Verdict(audit);
        string name = Plain(AuditSummary.NameOf(audit));
        ILookup<string, Finding> findings = audit.Findings.ToLookup(finding => finding.Check);
        HashSet<AuditCheck> skipped = [.. verdict.NotChecked];
        XElement Test(AuditCheck check) =>
            new(
                "testcase",
                new XAttribute("name", check),
                new XAttribute("classname", name),
                new XAttribute("time", 0),
                skipped.Contains(check) ? new XElement("skipped") : Outcome([.. findings[check.ToString()]])
            );
        var properties = new XElement(
            "properties",
            Property("path", audit.Path is null ? null : Plain(audit.Path)),
            Property("recordCount", audit.RecordCount),
            Property("acceptedCount", audit.AcceptedCount)
        );
        return Counted("testsuite", name, [properties, .. AllChecks.List.Select(check => Test(check.Name))]);
    }

    /// <param name="findings">The most severe first.</param>
    private static XElement? Outcome(Finding[] findings)
    {
        static string Line(Finding finding) =>
            Plain($"{(finding.Field is null ? "" : finding.Field + ": ")}{finding.Message}");
        if (findings is not [var first, ..])
            return null;
        string details = string.Join(
            "\n",
            findings.Select(one => $"{one.Severity}. {Line(one)}\n  {Plain(one.Command)}")
        );
        string more = findings.Length > 1 ? $" ({Visible.Count(findings.Length - 1, "more finding")})" : "";
        return first.Severity == Severity.Info
            ? new XElement("system-out", details)
            : new XElement(
                "failure",
                new XAttribute("message", Line(first) + more),
                new XAttribute("type", first.Severity),
                details
            );
    }

    private static XElement? Property(string name, object? value) =>
        value is null ? null : new("property", new XAttribute("name", name), new XAttribute("value", value));

    private static XElement Counted(string element, string name, XElement[] children) =>
        new(
            element,
            new XAttribute("name", name),
            new XAttribute("tests", children.DescendantsAndSelf("testcase").Count()),
            new XAttribute("failures", children.Descendants("failure").Count()),
            new XAttribute("errors", children.Descendants("error").Count()),
            new XAttribute("skipped", children.Descendants("skipped").Count()),
            new XAttribute("time", 0),
            children.AsEnumerable()
        );

    /// <summary>
    /// XML can hold neither controls, nor half a surrogate pair, nor the last two code points of a plane.
    /// </summary>
    private static string Plain(string text) =>
        Utf8Text
            .Decode(Utf8Text.Encode(Visible.Text(text)))
            .Replace("\uFFFE", "<U+FFFE>")
            .Replace("\uFFFF", "<U+FFFF>");
}
