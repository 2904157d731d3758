using DataCleaner.Checks;
using DataCleaner.Fixes;
using DataCleaner.Text;

namespace DataCleaner.Auditing;

internal sealed class GremlinRule() : AuditRule(AuditCheck.Gremlin, Severity.Warning)
{
    public override string Title => "Invisible characters";

    public override string Why =>
        "They cannot be seen, yet they make searches, sorts and joins fail. Each is shown here by its name.";

    public override void AddTo(AuditPlan plan)
    {
        var names = new Dictionary<Cases, SortedSet<string>>();
        var kindsIn = new Dictionary<int, HashSet<string>>();

        // What a script needs is no fault, and the other checks tell of garbled letters and doubtful encodings.
        bool IsNews(string kind) =>
            kind is nameof(GremlinKind.Removable) or nameof(GremlinKind.Meaningful)
            || (kind == nameof(GremlinKind.Mojibake) && !plan.Wants(AuditCheck.Mojibake, Severity.Warning));
        plan.Add(
            new GremlinCheck(plan.Table),
            gremlin => (Field: gremlin.FieldNumber ?? 0, gremlin.Kind),
            (gremlin, cases) =>
            {
                kindsIn.GetOrAdd(gremlin.FieldNumber ?? 0, () => []).Add(gremlin.Kind);
                if (!IsNews(gremlin.Kind))
                    return;
                string? note = gremlin.Value is null ? "line ending" : null;
                cases.Add(gremlin.Line, gremlin.Record, gremlin.Value ?? "\r\n", note, gremlin.Position - 1 ?? 0);
                names.GetOrAdd(cases, () => new(StringComparer.Ordinal)).Add(gremlin.Abbreviation);
            },
            (key, cases) =>
                new Fault(
                    Check,
                    Severity.Warning,
                    plan.NameOf(key.Field),
                    cases,
                    $"{Visible.Count(cases.Count, "invisible character")} ({Visible.List(names[cases], 4)})"
                        + (key.Field == 0 ? " outside any value, in line endings or above the header" : "")
                        + (key.Kind == nameof(GremlinKind.Meaningful) ? " that may stand for something." : "."),
                    plan.ForField(
                        "Find-Gremlin",
                        key.Field,
                        kindsIn[key.Field].Count > 1 ? "Kind -eq " + key.Kind : null
                    )
                )
                {
                    Fixes = key.Kind switch
                    {
                        nameof(GremlinKind.Removable) => plan.Fix("Remove-Gremlin", key.Field),
                        nameof(GremlinKind.Mojibake) => plan.Fix("Repair-Mojibake", key.Field),
                        _ => null,
                    },
                    QuotesExample = key.Field > 0,
                }
        );
    }
}
