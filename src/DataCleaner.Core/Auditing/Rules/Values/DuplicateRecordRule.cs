using System.Text.RegularExpressions;
using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class DuplicateRecordRule() : AuditRule(AuditCheck.DuplicateRecord, Severity.Warning)
{
    /// <summary>Matches the text of a record that has more than delimiters, quotes and spaces.</summary>
    private const string NotBlank = @"[^\s,;|""]";

    public override string Title => "Duplicate records";

    public override string Why => "Each copy is counted again.";

    public override void AddTo(AuditPlan plan)
    {
        var check = new DuplicateRecordCheck(plan.Table);
        var command = new CommandLine("Find-DuplicateRecord");
        long groups = 0,
            lastGroup = 0;
        bool hasBlanks = false;
        plan.Add(
            check,
            _ => 0,
            (duplicate, cases) =>
            {
                // Blank records have a finding of their own.
                if (!Regex.IsMatch(duplicate.Text, NotBlank) && plan.Wants(AuditCheck.BlankRecord, Severity.Warning))
                {
                    hasBlanks = true;
                    return;
                }
                (groups, lastGroup) = (groups + (duplicate.Group == lastGroup ? 0 : 1), duplicate.Group);
                cases.Add(
                    duplicate.Line,
                    duplicate.Record,
                    Visible.Shorten(duplicate.Text, 120),
                    $"{Visible.Number(duplicate.Count)} copies"
                );
            },
            (_, cases) =>
                new Fault(
                    AuditCheck.DuplicateRecord,
                    Severity.Warning,
                    null,
                    cases,
                    $"{Visible.Count(cases.Count, "record")} are equal to another in every field, in {Visible.Count(groups, "group")}.",
                    hasBlanks ? command with { Filter = $"Text -match '{NotBlank}'" } : command
                )
                {
                    Fixes = plan.Fix("Remove-DuplicateRecord"),
                }
        );
    }
}
