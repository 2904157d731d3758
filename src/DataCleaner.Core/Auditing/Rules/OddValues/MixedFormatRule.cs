using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class MixedFormatRule() : OddValueRule(AuditCheck.MixedFormat, OddKind.MixedFormat)
{
    public override string Title => "Mixed formats";

    public override string Why => "Values in another notation sort, sum and match wrongly.";

    protected override (string One, string Several) Verb => ("is in another format", "are in another format");
}
