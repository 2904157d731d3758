using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class PlaceholderRule() : OddValueRule(AuditCheck.Placeholder, OddKind.Placeholder)
{
    private const int MostNamed = 4;

    public override string Title => "Placeholders";

    public override string Why => "They stand for no value, but are counted, sorted and summed as if they were one.";

    protected override (string One, string Several) Verb => ("stands for none", "stand for none");

    // One habit of an export is one finding, however many fields show it.
    protected override IEnumerable<Fault> Conclude(AuditPlan plan, List<OddCases> fields)
    {
        if (fields.Count == 0)
            return [];
        var cases = new Cases();
        var spellings = new Dictionary<string, long>();
        foreach (OddCases field in fields.OrderBy(field => field.Shown.Record))
        {
            cases.Add(field.Cases, fields.Count > 1 ? "in " + field.Shown.Field : null);
            foreach (var value in field.Values)
                spellings.Increase(Characters.TrimInvisible(value.Key), value.Value);
        }
        string[] named =
        [
            .. spellings
                .OrderByDescending(value => value.Value)
                .Select(value => value.Key)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Take(MostNamed),
        ];
        string? only = fields is [var single] ? single.Shown.Field : null;
        string message =
            Counted(cases.Count, "value", Verb.One, Verb.Several)
            + (
                only is null
                    ? $", in {Visible.Count(fields.Count, "field")} ({Visible.List([.. fields.Select(field => field.Shown.Field)], 3)})"
                    : ""
            )
            + $". To count {(cases.Count == 1 ? "it" : "them")} as empty, give -NullValue {CommandText.List(plan.Options.NullValues.Concat(named))}.";
        return
        [
            WithFix(
                plan,
                fields,
                new Fault(
                    Check,
                    Severity.Info,
                    only,
                    cases,
                    message,
                    ListCommand(plan, only is null ? "" : FieldArgument(only))
                )
            ),
        ];
    }
}
