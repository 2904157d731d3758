using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class MissingRule() : OddValueRule(AuditCheck.Missing, OddKind.Missing)
{
    public override string Title => "Missing values";

    public override string Why => "The other records of the same key show what belongs here.";

    protected override (string One, string Several) Verb => ("is missing", "are missing");
}
