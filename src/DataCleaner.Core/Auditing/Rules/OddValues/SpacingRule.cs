using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class SpacingRule() : OddValueRule(AuditCheck.Spacing, OddKind.Spacing)
{
    public override string Title => "Doubled spaces";

    public override string Why => "Such a value does not match the same words with single spaces.";

    protected override (string One, string Several) Verb =>
        ("has a doubled space or a line break", "have a doubled space or a line break");
}
