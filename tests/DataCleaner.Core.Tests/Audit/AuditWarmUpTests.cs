using DataCleaner.Audit;
using DataCleaner.Auditing;

namespace DataCleaner.Tests;

public sealed class AuditWarmUpTests
{
    // It runs in the background, where nobody would see it fail.
    [Fact]
    public void The_warm_up_reaches_the_checks_of_cells() =>
        Assert.Contains(
            AuditWarmUp.Run(Enum.GetValues<AuditCheck>()),
            finding => finding.Check == nameof(AuditCheck.Outlier)
        );
}
