using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Spelling;

internal sealed class StrayCodeCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.StrayCode, "StrayCode", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "StrayCode is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
