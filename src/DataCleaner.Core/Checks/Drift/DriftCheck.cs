using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;

namespace DataCleaner.Checks.Drift;

/// <summary>
/// Compares a table with the earlier deliveries that a baseline describes. A field gets one finding at most.
/// </summary>
internal sealed class DriftCheck : Check
{
    // A field has emptied if it keeps under a tenth of its values, or under half and has lost this share of the
    // records.
    private const double LeastLost = 0.25;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Drift, "Changes since the baseline", Harm.LostData)
        {
            Severity = Severity.Warning,
            Finds =
                "With -Baseline, a large change in the fields, their types or values, "
                + "the dialect or the number of records",
            Why =
                "A delivery that is unlike the earlier ones may be incomplete, "
                + "or may have been exported in another way.",
        };

    public override CheckInfo InfoFor(Severity severity) =>
        severity == Severity.Info
            ? Info with
            {
                Title = "Small changes since the baseline",
                Why = "They may be right, but a program that expects the earlier values may not know them.",
                Harm = Harm.Mismatch,
            }
            : Info;

    public override void Plan(AuditPlan plan)
    {
        if (plan.Options.History is not { } before)
        {
            plan.Inapplicable.Add(Name);
            return;
        }
        ColumnSet columns = plan.UseColumns();
        plan.Conclude(() => Faults(plan, before, columns));
    }

    private static (Severity, string)? ChangeIn(FieldHistory before, FieldHistory now, Column column)
    {
        ValueDrift? values = ValueDrift.For(before, now, column);
        string? change = Emptied(before, now)
            ?? NumberDrift.OfScale(before, now)
            ?? TypeDrift.Of(before, now)
            ?? NumberDrift.OfShift(before, now, column)
            ?? values?.Vanished()
            ?? values?.Shifted();
        return change is not null ? (Severity.Warning, change)
            : values?.NewInList(column) is { } added ? (Severity.Info, added)
            : null;
    }

    private static string? Emptied(FieldHistory before, FieldHistory now)
    {
        (double old, double share) = (before.Filled.Least, now.Filled.Least);
        if (
            !(share * 10 < old || (share * 2 <= old && old - share >= LeastLost))
            || Shares.Surprise(old, before.Records, share, now.Records) < Shares.Significant
        )
        {
            return null;
        }
        return (
                share == 0
                    ? "The field has no values"
                    : $"The field is filled in {Shares.Percent(share)} of the records"
            ) + $", but was filled in {Shares.Percent(old)} of the records in the baseline";
    }

    private IEnumerable<Fault> Faults(AuditPlan plan, TableHistory before, ColumnSet columns)
    {
        var now = TableHistory.Of(columns);
        if (TableDrift.OfRecordCount(before.RecordCounts, columns.RecordCount) is { } count)
            yield return plan.AboutTable(this, Severity.Warning, count + ".");
        if (now.Fields.Count == 0 || before.Fields.Count == 0)
            yield break;

        foreach ((Severity severity, string change) in TableDrift.OfDialect(before, now))
            yield return plan.AboutTable(this, severity, change + ".");
        foreach ((FieldHistory? gone, FieldHistory? added) in TableDrift.OfFields(before, now))
        {
            if (gone is not null && plan.Options.Ignores?.Invoke(Name, gone.Name) == true)
                continue;
            string old = Phrases.Shown(gone?.Name ?? "");
            yield return added is null
                ? plan.AboutTable(this, Severity.Warning, $"The field {old} is gone. The baseline has it.") with
                {
                    Field = gone!.Name,
                }
                : AboutField(
                    plan,
                    plan.Table.Fields.IndexOf(added.Name),
                    Severity.Warning,
                    gone is null
                        ? "The field is new. The baseline does not have it"
                        : $"The field seems to have been renamed. In the baseline it is {old}"
                );
        }

        Dictionary<string, FieldHistory> known = before.FieldsByName(StringComparer.OrdinalIgnoreCase);
        (Severity, string)?[] changes = columns.Store.ForEachColumn(index =>
            known.TryGetValue(now.Fields[index].Name, out FieldHistory? field)
                ? ChangeIn(field, now.Fields[index], columns.All[index])
                : null
        );
        for (int index = 0; index < changes.Length; index++)
        {
            if (changes[index] is (Severity severity, string change))
                yield return AboutField(plan, index, severity, change);
        }
    }

    private Fault AboutField(AuditPlan plan, int index, Severity severity, string change)
    {
        Cases cases = plan.NewCases(this, severity);
        cases.Add(new Case(null, null, index + 1, null, change));
        string field = plan.Table.Fields.NameOf(index);
        return new(
            cases,
            field,
            change + ".",
            plan.Commands.WithEmptiness("Get-FieldProfile", Phrases.FieldArgument(field))
        );
    }
}
