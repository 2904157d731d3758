using DataCleaner.Auditing;
using DataCleaner.Formats.Json;

namespace DataCleaner.Audit.Report;

/// <summary>The findings, for a program. Scripts depend on its names: add, never rename.</summary>
internal static class JsonReport
{
    public const string Signature = "\"report\": \"DataCleaner audit\"";

    public static string Render(IReadOnlyList<TableAudit> audits, IReadOnlyList<FailedAudit> failures) =>
        JsonWriter.Indented(
            new Dictionary<string, object?>
            {
                ["report"] = "DataCleaner audit",
                ["version"] = Number(1),
                ["tables"] = List(failures.Select(Describe).Concat(audits.Select(Describe))),
            }
        ) + "\n";

    private static Dictionary<string, object?> Describe(FailedAudit failure) =>
        new()
        {
            ["path"] = failure.Path,
            ["recordCount"] = null,
            ["fieldCount"] = null,
            ["verdict"] = $"{FailedAudit.Sentence} {failure.Message}",
            ["severity"] = nameof(Severity.Error),
            ["errorId"] = failure.ErrorId,
            ["acceptedCount"] = null,
            ["findings"] = List([]),
            ["passed"] = List([]),
            ["notChecked"] = List(AllChecks.List.Select(check => check.Name.ToString())),
        };

    private static Dictionary<string, object?> Describe(TableAudit audit)
    {
        var verdict = new Verdict(audit);
        return new()
        {
            ["path"] = audit.Path,
            ["recordCount"] = Number(audit.RecordCount),
            ["fieldCount"] = Number(audit.Info.FieldCount),
            ["verdict"] = verdict.Sentence,
            ["severity"] = verdict.HighestSeverity?.ToString(),
            ["acceptedCount"] = Number(audit.AcceptedCount),
            ["findings"] = List(audit.Findings.Select(Describe)),
            ["passed"] = List(verdict.Passed.Select(check => check.ToString())),
            ["notChecked"] = List(verdict.NotChecked.Select(check => check.ToString())),
        };
    }

    private static Dictionary<string, object?> Describe(Finding finding) =>
        new()
        {
            ["check"] = finding.Check,
            ["severity"] = finding.Severity.ToString(),
            ["field"] = finding.Field,
            ["count"] = Number(finding.Count),
            ["firstLine"] = Number(finding.FirstLine),
            ["example"] = finding.Example,
            ["message"] = finding.Message,
            ["command"] = finding.Command,
        };

    private static List<object?> List(IEnumerable<object> items) => [.. items];

    private static JsonNumber? Number(long? number) =>
        number is { } known ? new JsonNumber(known.ToString(CultureInfo.InvariantCulture)) : null;
}
