using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Positions;

internal sealed class WrongPlaceCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.WrongPlace, "WrongPlace", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "WrongPlace is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
