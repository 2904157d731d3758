using DataCleaner.Checks;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

internal sealed class TypoRule() : OddValueRule(AuditCheck.Typo, OddKind.Typo)
{
    public override string Title => "Likely typos";

    public override string Why => "A rare value that is nearly a common one is often that one, mistyped.";

    protected override (string One, string Several) Verb => ("looks mistyped", "look mistyped");

    // Variant spellings have a finding of their own.
    protected override bool IsNews(AuditPlan plan, OddValue odd) =>
        !plan.Wants(AuditCheck.PseudoDuplicate, Severity.Info)
        || odd.Suggested is null
        || Fingerprint.InOrder(odd.Value) != Fingerprint.InOrder(odd.Suggested);
}
