using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class SpreadsheetDamageRule() : OddValueRule(AuditCheck.SpreadsheetDamage, OddKind.SpreadsheetDamage)
{
    public override string Title => "Spreadsheet damage";

    public override string Why =>
        "A spreadsheet changed these values when it opened or saved the table. Some can only be had again from the source.";

    protected override (string One, string Several) Verb =>
        ("was damaged by a spreadsheet", "were damaged by a spreadsheet");
}
