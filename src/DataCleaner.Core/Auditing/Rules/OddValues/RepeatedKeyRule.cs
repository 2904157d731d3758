using DataCleaner.Checks;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

internal sealed class RepeatedKeyRule() : OddValueRule(AuditCheck.RepeatedKey, OddKind.RepeatedKey)
{
    public override string Title => "Repeated identifiers";

    public override string Why => "Two different records with one identifier break joins and updates.";

    protected override (string One, string Several) Verb => ("repeats an earlier one", "repeat an earlier one");

    protected override IEnumerable<Fault> Conclude(AuditPlan plan, List<OddCases> fields) =>
        base.Conclude(plan, fields)
            .Concat(
                plan.OddValues.KeysCutShort.Select(key =>
                    CutShort(Check, $"not every value of {Visible.Text(key)} was compared", new CommandLine("Find-DuplicateRecord", AuditPlan.FieldArgument(key)))
                )
            );
}
