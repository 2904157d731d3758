using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class BracketRule() : OddValueRule(AuditCheck.Bracket, OddKind.Bracket)
{
    public override string Title => "Unmatched brackets";

    public override string Why => "The value may be mistyped, or cut short.";

    protected override (string One, string Several) Verb => ("has an unmatched bracket", "have an unmatched bracket");
}
