using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Calculations;

internal sealed class DatePartCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.DatePart, "DatePart", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "DatePart is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
