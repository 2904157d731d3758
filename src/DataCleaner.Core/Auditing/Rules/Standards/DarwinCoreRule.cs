using DataCleaner.Checks;
using DataCleaner.Standards;

namespace DataCleaner.Auditing;

/// <summary>Errors when the standard is asked for; otherwise notes, on a table that is plainly Darwin Core.</summary>
internal sealed class DarwinCoreRule() : DeclaredRule(AuditCheck.DarwinCore)
{
    public override string Title => "Values that break Darwin Core";

    public override string Why => "GBIF and other aggregators flag these values after the upload, or leave them out.";

    public override void AddTo(AuditPlan plan)
    {
        var rules = new RuleSet(null, Standard.DarwinCore) { Emptiness = plan.Emptiness };
        string arguments = "-Standard DarwinCore" + plan.EmptinessArguments;
        if (plan.Options.Standard is not null)
            AddErrors(plan, rules, arguments);
        else if (plan.Wants(Check, Severity.Info) && new TermFields(plan.Table).AreDistinctive)
            AddNotes(plan, rules, arguments);
        else
            plan.Inapplicable.Add(Check);
    }

    private void AddErrors(AuditPlan plan, RuleSet rules, string arguments)
    {
        if (!new TermFields(plan.Table).HasAny && DarwinCoreArchive.TablesAround(plan.Table).Count == 0)
        {
            const string Message = "No field is a Darwin Core term, so nothing was checked against that standard.";
            plan.Conclusions.Add(() =>
                [new Fault(Check, Severity.Error, null, new Cases(), Message, new("Find-InvalidValue", arguments))]
            );
            return;
        }
        var groups = new Groups();
        plan.Add(new InvalidValueCheck(plan.Table, rules), groups.Add);
        plan.Conclusions.Add(() => groups.InOrder.Select(group => Describe(plan, group, Severity.Error, arguments)));
    }

    /// <summary>
    /// The rules have a reading of their own, once the odd values are known, so that no result need be held.
    /// </summary>
    private void AddNotes(AuditPlan plan, RuleSet rules, string arguments)
    {
        var sieve = new CellSieve();
        HashSet<OddKind> told = plan.WantedOddKinds();
        HashSet<int> columns = [.. new TermFields(plan.Table).Columns, 0];
        if (told.Count > 0)
        {
            plan.Add(plan.OddValues, odd =>
            {
                if (told.Contains(odd.Oddity.Kind) && columns.Contains(odd.FieldNumber - 1))
                    sieve.Note(odd);
            });
        }
        plan.Conclusions.Add(() => Notes(plan, rules, arguments, sieve));
    }

    private IEnumerable<Fault> Notes(AuditPlan plan, RuleSet rules, string arguments, CellSieve sieve)
    {
        var groups = new Groups();
        var oddKinds = new Dictionary<(int, string, string), SortedSet<OddKind>>();
        var repeating = new HashSet<(int, string, string)>();
        try
        {
            new InvalidValueCheck(plan.Table, rules).Run(invalid =>
            {
                if (sieve.RepeatsCell(invalid))
                    repeating.Add(Groups.KeyOf(invalid));
                else if (sieve.OddKindOf(invalid) is { } kind)
                    oddKinds.GetOrAdd(Groups.KeyOf(invalid), () => []).Add(kind);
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
        return groups.InOrder.Select(group =>
            Describe(plan, group, Severity.Info, arguments + Exclusions(Groups.KeyOf(group.First)))
        );
    }
}
