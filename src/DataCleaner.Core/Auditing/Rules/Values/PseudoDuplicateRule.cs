using DataCleaner.Checks;
using DataCleaner.Text;
using static DataCleaner.Auditing.AuditPlan;
using static DataCleaner.Text.Characters;

namespace DataCleaner.Auditing;

internal sealed class PseudoDuplicateRule() : AuditRule(AuditCheck.PseudoDuplicate, Severity.Info)
{
    public override string Title => "Variant spellings";

    public override string Why =>
        "These values differ only in case, accents, punctuation, spacing or an inversion at a comma, and may mean the same.";

    public override void AddTo(AuditPlan plan)
    {
        // A quarter, because each value that is held must also be fingerprinted.
        var check = new PseudoDuplicateCheck(
            plan.Table,
            plan.Table.Fields.All(),
            FingerprintMethod.Fingerprint,
            plan.Options.MemoryLimit / 4
        );
        var spellings = new List<PseudoDuplicate>();
        plan.Add(check, spellings.Add);

        // Spellings that differ only by padding or gremlins are told of by those checks.
        bool skipsInvisible =
            plan.Wants(AuditCheck.PadWhitespace, Severity.Warning) && plan.Wants(AuditCheck.Gremlin, Severity.Warning);
        bool IsNews(IEnumerable<PseudoDuplicate> group) =>
            !skipsInvisible || group.Select(spelling => WithoutInvisibles(spelling.Value)).Distinct().Count() > 1;
        plan.Conclusions.Add(() =>
            spellings
                .GroupBy(spelling => spelling.Field)
                .Select(field =>
                    (field.Key, Groups: field.GroupBy(spelling => spelling.Group).OrderByDescending(IsNews).ToList())
                )
                .Where(field => IsNews(field.Groups[0]))
                .Select(field => Spellings(field.Key, field.Groups))
        );
        plan.Conclusions.Add(() =>
            check.FieldsGivenUp.Select(plan.Table.Fields.NameOf).ToList() is { Count: > 0 } names
                ?
                [
                    CutShort(
                        AuditCheck.PseudoDuplicate,
                        $"spellings were not compared in {Visible.Count(names.Count, "field")} with very many values ({Visible.List(names, 3)})",
                        new CommandLine("Find-PseudoDuplicate", FieldArgument(names))
                    ),
                ]
                : []
        );
    }

    private static Fault Spellings(string field, List<IGrouping<long, PseudoDuplicate>> groups)
    {
        var cases = new Cases();
        foreach (IGrouping<long, PseudoDuplicate> group in groups)
        {
            foreach (PseudoDuplicate spelling in group)
                cases.Add(spelling.FirstLine, null);
            if (cases.WantsExamples)
            {
                cases.Show(
                    new Example(group.ElementAt(1).FirstLine, [.. group.Take(4).Select(spelling => spelling.Value)])
                );
            }
        }
        string first = groups[0].First().Value;
        string other = (
            groups[0].FirstOrDefault(spelling => WithoutInvisibles(spelling.Value) != WithoutInvisibles(first))
            ?? groups[0].ElementAt(1)
        ).Value;
        int focus = Visible.FirstDifference(first, other);
        return new Fault(
            AuditCheck.PseudoDuplicate,
            Severity.Info,
            field,
            cases,
            $"{Counted(groups.Count, "value", "has", "have")} {Visible.Number(cases.Count)} spellings, such as {Shown(first, focus)} and {Shown(other, focus)}.",
            new CommandLine("Find-PseudoDuplicate", FieldArgument(field))
        );
    }
}
