using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.MissingData;

internal sealed class BlankRecordCheck : Check
{
    // In a table with fewer fields that are mostly filled, a record with one value is normal.
    private const int FewestFullFields = 4;

    public override CheckInfo Info { get; } =
        new(AuditCheck.BlankRecord, "Blank records", Harm.Mismatch)
        {
            Severity = Severity.Warning,
            Finds = "Empty lines, records with no value, and nearly blank records in a full table",
            Why = "They are included in every count, but hold no data.",
            Fix = "Remove-BlankRecord",
        };

    public override CheckInfo InfoFor(Severity severity) =>
        severity == Severity.Info
            ? Info with
            {
                Title = "Nearly blank records",
                Why = "They may be placeholders that were never filled in.",
                Harm = Harm.Untidy,
            }
            : Info;

    public override void Plan(AuditPlan plan)
    {
        ColumnStore? store = plan.Wants(Name) ? plan.UseColumns().Store : null;
        Func<bool, Cases> casesOf = plan.Group<bool>(
            this,
            Describe,
            isBlank => isBlank ? Severity.Warning : Severity.Info
        );
        plan.Add(
            new BlankRecordQuery(plan.Table, plan.Emptiness),
            blank => casesOf(blank.Kind == BlankRecordQuery.Blank).Add(CaseOf(blank))
        );

        Fault Describe(bool isBlank, Cases cases)
        {
            cases.AreWithdrawn = !isBlank && (store is null || IsSparse(store, cases.Count + cases.LeftOut));
            return new(
                cases,
                null,
                isBlank
                    ? $"{Phrases.Counted(cases.Count, "line", "holds", "hold")} no value at all."
                    : $"{Phrases.Counted(cases.Count, "record", "has", "have")} letters or digits in one field at most.",
                plan.Commands.WithEmptiness(
                    "Find-BlankRecord",
                    filter: "Kind -eq " + (isBlank ? BlankRecordQuery.Blank : BlankRecordQuery.PseudoBlank)
                )
            )
            {
                Fixes = cases.AreAllRepairable
                    ? plan.Commands.Fix("Remove-BlankRecord", arguments: plan.Commands.Emptiness)
                    : null,
                QuotesExample = !isBlank,
            };
        }
    }

    private static Case CaseOf(BlankRecord blank) =>
        blank.Kind == BlankRecordQuery.Blank
            ? new(blank.Line, blank.Record, null, blank.Text, "The line has no values")
            {
                IsRepairable = blank.IsSafeToRemove,
                Note = blank.Record is null ? "empty line" : null,
            }
            : new(blank.Line, blank.Record, null, blank.Text, "The record has letters or digits in one field at most")
            {
                Confidence = Evidence.Possible,
            };

    private static bool IsSparse(ColumnStore store, long nearlyBlank)
    {
        long[] filled = Array.ConvertAll(store.Fields, field => field.Filled(store.Emptiness));
        int full = filled.Count(count => count * 2 > store.RecordCount);
        return full < FewestFullFields
            || full * 2 < filled.Count(count => count > 0)
            || nearlyBlank > Math.Max(3, store.RecordCount / 20);
    }
}
