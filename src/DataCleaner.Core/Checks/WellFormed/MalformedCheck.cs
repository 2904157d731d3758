using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.WellFormed;

internal sealed class MalformedCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Malformed, "Malformed", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "Malformed is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
