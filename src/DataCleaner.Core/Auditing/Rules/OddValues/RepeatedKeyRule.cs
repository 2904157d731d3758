using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class RepeatedKeyRule() : OddValueRule(AuditCheck.RepeatedKey, OddKind.RepeatedKey)
{
    public override string Title => "Repeated identifiers";

    public override string Why => "Two different records with one identifier break joins and updates.";

    protected override (string One, string Several) Verb => ("repeats an earlier one", "repeat an earlier one");
}
