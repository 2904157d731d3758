using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Checks.Encodings;

internal sealed class CharacterVariantCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.CharacterVariant, "CharacterVariant", Harm.WrongAnswer) { Finds = "Nothing yet", Why = "CharacterVariant is not built yet." };

    public override (string One, string Several) Verb => ("is odd", "are odd");
}
