using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class MarkupRule() : OddValueRule(AuditCheck.Markup, OddKind.Markup)
{
    public override string Title => "Markup";

    public override string Why => "Tags and escapes that were meant for a web page or a program stand in the text.";

    protected override (string One, string Several) Verb => ("has markup", "have markup");
}
