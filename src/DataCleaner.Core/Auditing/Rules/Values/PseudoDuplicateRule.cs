using DataCleaner.Checks;
using DataCleaner.Profiling;
using DataCleaner.Text;
using static DataCleaner.Auditing.Phrases;
using static DataCleaner.Text.Characters;

namespace DataCleaner.Auditing;

internal sealed class PseudoDuplicateRule() : AuditRule(AuditCheck.PseudoDuplicate, Severity.Info)
{
    public override string Title => "Variant spellings";

    public override string Why =>
        "These values differ only in case, accents, punctuation, spacing or an inversion at a comma, and may mean the same.";

    public override void AddTo(AuditPlan plan)
    {
        TableValues values = plan.Values;
        plan.Conclusions.Add(() =>
        {
            FieldModel[] fields = values.Models;
            return values
                .ForEachColumn(column =>
                    HasSpellings(fields[column]) && fields[column].Gathered.IsComplete
                        ? Variants(plan, fields[column])
                        : null
                )
                .OfType<Fault>();
        });
        plan.Conclusions.Add(() =>
            values
                .Models.Where(field =>
                    HasSpellings(field)
                    && !field.Gathered.IsComplete
                    && field.CountWhere(entry => !entry.Traits.Has(Traits.Digit)) * 10 > field.Filled
                )
                .Select(field => field.Name)
                .ToList()
                is { Count: > 0 } names
                ?
                [
                    CutShort(
                        Check,
                        $"spellings were not compared in {Visible.Count(names.Count, "field")} with very many values ({Visible.List(names, 3)})",
                        new CommandLine("Find-PseudoDuplicate", FieldArgument(names))
                    ),
                ]
                : []
        );
    }

    /// <summary>In remarks and free answers, no one expects one spelling.</summary>
    private static bool HasSpellings(FieldModel field) =>
        field.Type == FieldType.Text && field.Traits.Has(Traits.Letter) && !field.IsProse;

    private Fault? Variants(AuditPlan plan, FieldModel field)
    {
        HeldValues held = field.Gathered.Held;
        int[] ids = [.. Enumerable.Range(0, held.Count).Where(id => !Emptiness.Default.IsEmpty(held[id]))];
        string ValueOf(int id) => Utf8Text.Decode(held[id]);

        // Those that differ only by padding, gremlins or doubled spaces are told of by other checks.
        bool skipsInvisible =
            plan.Wants(AuditCheck.PadWhitespace, Severity.Warning) && plan.Wants(AuditCheck.Gremlin, Severity.Warning);
        string Look(int id) =>
            !skipsInvisible ? ValueOf(id)
            : plan.Wants(AuditCheck.Spacing, Severity.Info) ? SpacingTest.Squeezed(WithoutInvisibles(ValueOf(id)))
            : WithoutInvisibles(ValueOf(id));
        bool IsNews(int[] group) => field.EntryOf(group[0]) >= 0 && group.Any(id => Look(id) != Look(group[0]));
        List<int[]> groups =
        [
            .. Spellings
                .Group(
                    ids.Length,
                    index => held[ids[index]],
                    FingerprintMethod.Fingerprint,
                    plan.Table.Host.Cancellation
                )
                .Select(group => group.Select(index => ids[index]).OrderByDescending(field.Gathered.CountOf).ToArray())
                .OrderByDescending(IsNews),
        ];
        if (groups.Count == 0 || !IsNews(groups[0]))
            return null;

        var cases = new Cases();
        foreach (int[] group in groups)
        {
            Array.ForEach(group, id => cases.Add(held.FirstLineOf(id), held.FirstRecordOf(id)));
            if (cases.WantsExamples)
                cases.Show(new Example(held.FirstLineOf(group[1]), [.. group.Take(4).Select(ValueOf)]));
        }
        string first = ValueOf(groups[0][0]),
            other = ValueOf(groups[0].First(id => Look(id) != Look(groups[0][0])));
        var lists = new CommandLine("Find-PseudoDuplicate", FieldArgument(field.Name));
        int focus = Visible.FirstDifference(first, other);
        return new Fault(
            Check,
            Severity.Info,
            field.Name,
            cases,
            $"{Visible.Number(cases.Count)} spellings seem to mean only {Visible.Count(groups.Count, "value")}, such as {Shown(first, focus)} and {Shown(other, focus)}.",
            lists
        )
        {
            Fixes = Mends.FromList(plan, "Update-FieldValue", "-Map", lists),
        };
    }
}
