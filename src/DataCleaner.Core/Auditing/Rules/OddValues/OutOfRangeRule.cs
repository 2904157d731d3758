using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class OutOfRangeRule() : OddValueRule(AuditCheck.OutOfRange, OddKind.OutOfRange)
{
    public override string Title => "Values out of range";

    public override string Why => "No place or date has such a value.";

    protected override (string One, string Several) Verb => ("is out of range", "are out of range");
}
