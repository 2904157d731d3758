using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class WrongTypeRule() : OddValueRule(AuditCheck.WrongType, OddKind.WrongType)
{
    public override string Title => "Values of the wrong type";

    public override string Why => "They turn the whole field into text for most programs, or are dropped.";

    protected override (string One, string Several) Verb => ("is of the wrong type", "are of the wrong type");
}
