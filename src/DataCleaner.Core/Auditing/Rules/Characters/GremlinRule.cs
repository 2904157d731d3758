using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;

namespace DataCleaner.Auditing;

internal sealed class GremlinRule() : AuditRule(AuditCheck.Gremlin, Severity.Warning)
{
    public override string Title => "Invisible characters";

    public override string Why =>
        "They cannot be seen, yet they make searches, sorts and joins fail. Each is shown here by its name.";

    public override void AddTo(AuditPlan plan)
    {
        var kinds = new Dictionary<Cases, SortedSet<string>>();

        // In mojibake a gremlin is half of a letter, and removing it first would lose the letter.
        var garbled = new HashSet<Cases>();
        string? lastValue = null;
        plan.Add(
            new GremlinCheck(plan.Table),
            gremlin => gremlin.FieldNumber ?? 0,
            (gremlin, cases) =>
            {
                cases.Add(
                    gremlin.Line,
                    gremlin.Record,
                    gremlin.Value ?? "\r\n",
                    gremlin.Value is null ? "line ending" : null,
                    gremlin.Position - 1 ?? 0
                );
                kinds.GetOrAdd(cases, () => new(StringComparer.Ordinal)).Add(gremlin.Abbreviation);
                bool isNewValue = gremlin.Value is not null && !ReferenceEquals(gremlin.Value, lastValue);
                lastValue = gremlin.Value;
                if (isNewValue && Mojibake.FindRepairs(gremlin.Value!).Count > 0)
                    garbled.Add(cases);
            },
            (field, cases) =>
                new Fault(
                    AuditCheck.Gremlin,
                    Severity.Warning,
                    plan.NameOf(field),
                    cases,
                    $"{Visible.Count(cases.Count, "invisible character")} ({Visible.List(kinds[cases], 4)})"
                        + (field == 0 ? " outside any value, in line endings or above the header." : "."),
                    plan.ForField("Find-Gremlin", field)
                )
                {
                    Fixes = garbled.Contains(cases) ? plan.Fix("Repair-Table") : plan.Fix("Remove-Gremlin", field),
                    QuotesExample = field > 0,
                }
        );
    }
}
