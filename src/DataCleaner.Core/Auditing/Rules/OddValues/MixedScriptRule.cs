using DataCleaner.Checks;

namespace DataCleaner.Auditing;

internal sealed class MixedScriptRule() : OddValueRule(AuditCheck.MixedScript, OddKind.MixedScript)
{
    public override string Title => "Mixed alphabets";

    public override string Why => "A letter from another alphabet looks the same, but makes searches and joins fail.";

    protected override (string One, string Several) Verb => ("mixes alphabets in a word", "mix alphabets in a word");
}
