using DataCleaner.Checks;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class PadWhitespaceRule() : AuditRule(AuditCheck.PadWhitespace, Severity.Warning)
{
    public override string Title => "Padded values";

    public override string Why =>
        "A value with a space at either end does not match the same value without. Such spaces are shown as dots.";

    public override void AddTo(AuditPlan plan)
    {
        plan.Add(
            new PadWhitespaceCheck(plan.Table),
            padded => padded.FieldNumber,
            (padded, cases) =>
            {
                cases.Add(padded.Line, padded.Record, padded.Value, padded.Record == 0 ? "in the header" : null);
                cases.AreFixable &= !padded.HasSurplus;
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
                    Fixes = cases.AreFixable ? plan.Fix("Remove-PadWhitespace", field) : null,
                    QuotesExample = true,
                }
        );
    }
}
