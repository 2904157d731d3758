using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class OutlierRule() : OddValueRule(AuditCheck.Outlier, OddKind.Outlier)
{
    public override string Title => "Outliers";

    public override string Why => "One wrong digit or sign can move a value far from all the others.";

    protected override (string One, string Several) Verb => ("lies far from the rest", "lie far from the rest");
}
