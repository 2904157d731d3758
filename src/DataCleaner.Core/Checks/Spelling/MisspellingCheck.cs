using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Spelling;

internal sealed class MisspellingCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Misspelling, "Misspelling", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "Misspelling is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
