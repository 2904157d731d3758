using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class CombiningRule() : OddValueRule(AuditCheck.Combining, OddKind.Combining)
{
    public override string Title => "Loose accents";

    public override string Why => "These values look like others, but do not match them.";

    protected override (string One, string Several) Verb => ("has a loose accent", "have a loose accent");
}
