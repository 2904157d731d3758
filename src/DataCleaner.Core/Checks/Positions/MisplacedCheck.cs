using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Positions;

internal sealed class MisplacedCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Misplaced, "Misplaced", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "Misplaced is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
