using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Cleaners;
using DataCleaner.Text;

namespace DataCleaner.Checks.Whitespace;

internal sealed class GremlinCheck : Check
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.Gremlin, "Invisible characters", Harm.Mismatch)
        {
            Severity = Severity.Warning,
            Finds = "Invisible characters, such as a no-break space or a control character",
            Why = "They cannot be seen, yet they make searches, sorts and joins fail. Each is shown here by its name.",
            Fix = "Remove-Gremlin",
        };

    public override void Plan(AuditPlan plan)
    {
        var names = new Dictionary<Cases, SortedSet<string>>();
        var kindsIn = new Dictionary<int, HashSet<string>>();
        Func<(int, string), Cases> casesOf = plan.Group<(int Field, string Kind)>(
            this,
            (key, cases) => Describe(key.Field, key.Kind, cases)
        );
        plan.Add(new GremlinQuery(plan.Table), Take);

        void Take(Gremlin gremlin)
        {
            kindsIn.GetOrAdd(gremlin.FieldNumber ?? 0, () => []).Add(gremlin.Kind);

            // Characters that a writing system needs are not faults, and other checks report garbled letters and doubtful encodings.
            bool isFault =
                gremlin.Kind is nameof(GremlinKind.Removable) or nameof(GremlinKind.Meaningful)
                || (gremlin.Kind == nameof(GremlinKind.Mojibake) && !plan.Includes(AuditCheck.Mojibake));
            if (!isFault)
                return;

            Cases cases = casesOf((gremlin.FieldNumber ?? 0, gremlin.Kind));
            bool isNew = cases.Add(
                new(
                    gremlin.Line,
                    gremlin.Record,
                    gremlin.FieldNumber,
                    gremlin.Value ?? "\r\n",
                    "It has the invisible character " + gremlin.Abbreviation
                )
                {
                    IsRepairable = gremlin.Kind != nameof(GremlinKind.Meaningful),
                    Focus = gremlin.Position - 1 ?? 0,
                    Note = gremlin.Value is null ? "line ending" : null,
                }
            );
            if (isNew)
                names.GetOrAdd(cases, () => new(StringComparer.Ordinal)).Add(gremlin.Abbreviation);
        }

        Fault Describe(int field, string kind, Cases cases) =>
            new(
                cases,
                plan.NameOf(field),
                $"{Visible.Count(cases.Count, "invisible character")} ({Visible.List(names[cases], 4)})"
                    + (field == 0 ? " outside any value, in line endings or above the header" : "")
                    + (cases.AreAllRepairable ? "." : " that may have a meaning."),
                plan.Commands.ForField("Find-Gremlin", field, kindsIn[field].Count > 1 ? "Kind -eq " + kind : null)
            )
            {
                Fixes = cases.AreAllRepairable
                    ? plan.Commands.Fix(
                        kind == nameof(GremlinKind.Mojibake) ? "Repair-Mojibake" : "Remove-Gremlin",
                        field
                    )
                    : null,
                QuotesExample = field > 0,
            };
    }
}
