using DataCleaner.Checks;
using DataCleaner.Profiling;
using static DataCleaner.Auditing.Phrases;

namespace DataCleaner.Auditing;

internal sealed class BlankRecordRule() : AuditRule(AuditCheck.BlankRecord, Severity.Warning)
{
    public override string Title => "Blank records";

    public override string Why => "They add to every count and carry nothing.";

    public override bool HasUnsureNotes => true;

    public override (string Title, string Why) WordsFor(Severity severity) =>
        severity == Severity.Info
            ? ("Nearly blank records", "They may be placeholders that were never filled in.")
            : (Title, Why);

    public override void AddTo(AuditPlan plan)
    {
        if (plan.Wants(Check, Severity.Info) && plan.Values is var values)
        {
            plan.Omits.Add(fault =>
                fault is { Check: AuditCheck.BlankRecord, Severity: Severity.Info }
                && IsUsual(values, fault.Cases.Count)
            );
        }

        plan.Add(
            new BlankRecordCheck(plan.Table, plan.Emptiness),
            blank => blank.Kind,
            (blank, cases) =>
            {
                cases.Add(blank.Line, blank.Record, blank.Text, blank.Record is null ? "empty line" : null);
                cases.AreFixable &= blank.IsSafeToRemove;
            },
            (kind, cases) =>
                new Fault(
                    AuditCheck.BlankRecord,
                    kind == BlankRecordCheck.Blank ? Severity.Warning : Severity.Info,
                    null,
                    cases,
                    kind == BlankRecordCheck.Blank
                        ? $"{Counted(cases.Count, "line", "holds", "hold")} no value at all."
                        : $"{Counted(cases.Count, "record", "has", "have")} letters or digits in one field at most.",
                    new CommandLine("Find-BlankRecord", plan.EmptinessArguments.TrimStart(), "Kind -eq " + kind)
                )
                {
                    Fixes =
                        kind == BlankRecordCheck.Blank && cases.AreFixable
                            ? plan.Fix("Remove-BlankRecord", arguments: plan.EmptinessArguments)
                            : null,
                    QuotesExample = kind != BlankRecordCheck.Blank,
                }
        );
    }

    /// <summary>In a narrow table or a sparse one, a record with one value is nothing strange.</summary>
    private static bool IsUsual(TableValues values, long nearlyBlank) =>
        values.Models.Count(field => field.Filled * 2 > values.RecordCount) is var full
        && (
            full < 4
            || full * 2 < values.Models.Count(field => field.Filled > 0)
            || nearlyBlank > Math.Max(3, values.RecordCount / 20)
        );
}
