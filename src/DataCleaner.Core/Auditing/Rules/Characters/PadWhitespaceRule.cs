using DataCleaner.Checks;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

internal sealed class PadWhitespaceRule() : AuditRule(AuditCheck.PadWhitespace, Severity.Warning)
{
    public override string Title => "Padded values";

    public override string Why =>
        "A value with a space at either end does not match the same value without. Such spaces are shown as dots.";

    public override void AddTo(AuditPlan plan)
    {
        var unsafeToTrim = new HashSet<Cases>();
        plan.Add(
            new PadWhitespaceCheck(plan.Table),
            padded => padded.FieldNumber,
            (padded, cases) =>
            {
                cases.Add(padded.Line, padded.Record, padded.Value, padded.Record == 0 ? "in the header" : null);
                if (padded.HasSurplus)
                    unsafeToTrim.Add(cases);
            },
            (field, cases) =>
                new Fault(
                    AuditCheck.PadWhitespace,
                    Severity.Warning,
                    plan.NameOf(field),
                    cases,
                    $"{Counted(cases.Count, "value", "starts or ends", "start or end")} with a space.",
                    plan.ForField("Find-PadWhitespace", field)
                )
                {
                    Fixes = unsafeToTrim.Contains(cases) ? null : plan.Fix("Remove-PadWhitespace", field),
                    QuotesExample = true,
                }
        );
    }
}
