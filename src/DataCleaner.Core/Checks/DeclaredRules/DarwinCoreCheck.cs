using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Standards;
using DataCleaner.Standards.DarwinCore;

namespace DataCleaner.Checks.DeclaredRules;

/// <summary>Errors when the standard is asked for; otherwise notes, on a table that is plainly Darwin Core.</summary>
internal sealed class DarwinCoreCheck : Check
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.DarwinCore, "Values that break Darwin Core", Harm.WrongAnswer)
        {
            Severity = Severity.Error,
            Finds = "Values that break a rule of Darwin Core. Without -Standard, these are reported as Info",
            Why = "GBIF and other aggregators flag these values after the upload, or leave them out.",
            Fix = "Remove-InvalidRecord",
        };

    public override void Plan(AuditPlan plan)
    {
        var rules = new RuleSet(null, Standard.DarwinCore) { Emptiness = plan.Emptiness };
        string arguments = "-Standard DarwinCore" + plan.Commands.Emptiness;
        if (plan.Options.Standard is not null)
            AddErrors(plan, rules, arguments);
        else if (plan.Wants(Name) && new TermFields(plan.Table).AreDistinctive)
            AddNotes(plan, rules with { Names = RuleSet.AllNames }, arguments);
        else
            plan.Inapplicable.Add(Name);
    }

    private void AddErrors(AuditPlan plan, RuleSet rules, string arguments)
    {
        if (!new TermFields(plan.Table).HasAny && DarwinCoreArchive.TablesAround(plan.Table).Count == 0)
        {
            const string Message = "No field is a Darwin Core term, so nothing was checked against that standard.";
            plan.Conclude(() =>
                [plan.AboutTable(this, Severity.Error, Message) with { Lists = new("Find-InvalidValue", arguments) }]
            );
            return;
        }
        var groups = new InvalidValueGroups(this, plan, Severity.Error);
        plan.Add(new InvalidValueQuery(plan.Table, rules), groups.Add);
        plan.Conclude(() => groups.Faults(_ => arguments));
        var terms = new TermFields(plan.Table);
        if (plan.Wants(Name) && terms.Has(Term.CountryCode) && terms.Has(Term.DecimalLatitude))
            AddNotes(plan, rules with { Names = [PlaceRules.CountryRule] }, arguments);
    }

    /// <summary>
    /// The rules have a reading of their own, once the odd values are known, so that no result need be held.
    /// </summary>
    private void AddNotes(AuditPlan plan, RuleSet rules, string arguments)
    {
        var filter = new CellFilter();
        HashSet<int> columns = [.. new TermFields(plan.Table).Columns, 0];
        plan.OnAnyOddCell += cell =>
        {
            if (columns.Contains(cell.Column.Index))
                filter.Note(cell.Record, cell.Column.Index + 1, cell.Check.Kind);
        };
        plan.Conclude(() => Notes(plan, rules, arguments, filter));
    }

    private IEnumerable<Fault> Notes(AuditPlan plan, RuleSet rules, string arguments, CellFilter filter)
    {
        var groups = new InvalidValueGroups(this, plan, Severity.Info);
        var oddKinds = new Dictionary<(int, string, string), SortedSet<OddKind>>();
        var repeating = new HashSet<(int, string, string)>();
        try
        {
            new InvalidValueQuery(plan.Table, rules).Run(invalid =>
            {
                if (filter.RepeatsCell(invalid))
                    repeating.Add(InvalidValueGroups.KeyOf(invalid));
                else if (filter.OddKindOf(invalid) is { } kind)
                    oddKinds.GetOrAdd(InvalidValueGroups.KeyOf(invalid), () => []).Add(kind);
                else
                    groups.Add(invalid);
            });
        }
        catch (TableException error)
        {
            // An extension that is missing must not cost the core its audit.
            plan.Table.Host.Warn($"Not every rule of Darwin Core could be checked. {error.Message}");
        }

        string Exclusions((int, string, string) key) =>
            (repeating.Contains(key) ? " -OnePerCell" : "")
            + (
                oddKinds.TryGetValue(key, out SortedSet<OddKind>? kinds)
                    ? " -ExcludeOddKind " + string.Join(", ", kinds)
                    : ""
            );
        return groups.Faults(first => arguments + Exclusions(InvalidValueGroups.KeyOf(first)));
    }
}
