using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Calculations;

internal sealed class ArithmeticCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Arithmetic, "Arithmetic", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "Arithmetic is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
