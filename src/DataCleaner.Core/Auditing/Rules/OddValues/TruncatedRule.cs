using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class TruncatedRule() : OddValueRule(AuditCheck.Truncated, OddKind.Truncated)
{
    public override string Title => "Cut values";

    public override string Why => "Values that all stop at one length were probably cut to fit a column.";

    protected override (string One, string Several) Verb => ("seems cut short", "seem cut short");
}
