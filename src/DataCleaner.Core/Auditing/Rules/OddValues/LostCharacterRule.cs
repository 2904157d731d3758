using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class LostCharacterRule() : OddValueRule(AuditCheck.LostCharacter, OddKind.LostCharacter)
{
    public override string Title => "Lost characters";

    public override string Why => "An encoding that could not hold a letter left a question mark in its place.";

    protected override (string One, string Several) Verb => ("has lost a character", "have lost a character");
}
