using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Spelling;

internal sealed class SynonymCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Synonym, "Synonym", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "Synonym is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
