using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Ranges;

internal sealed class GapCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Gap, "Gap", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "Gap is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
