using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class OutOfOrderRule() : OddValueRule(AuditCheck.OutOfOrder, OddKind.OutOfOrder)
{
    public override string Title => "Values out of order";

    public override string Why => "An end comes before its start, or a maximum lies under its minimum.";

    protected override (string One, string Several) Verb => ("is out of order", "are out of order");
}
