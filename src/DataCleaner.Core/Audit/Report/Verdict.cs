using DataCleaner.Auditing;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report;

/// <summary>What every kind of report says of an audit as a whole.</summary>
internal sealed class Verdict(TableAudit audit)
{
    /// <summary>Null if nothing was found.</summary>
    public Severity? HighestSeverity => audit.Faults is [var first, ..] ? first.Severity : null;

    public string Sentence =>
        HighestSeverity switch
        {
            null => audit.AcceptedCount > 0 ? "No new faults were found." : "No faults were found.",
            Severity.Error => "This table has errors that can lose or misplace data.",
            Severity.Warning => "This table can be read, but needs cleaning.",
            _ => "This table may have faults. Some things in it are worth checking.",
        };

    public string Counts =>
        $"{Visible.Count(CountOf(Severity.Error), "error")}, {Visible.Count(CountOf(Severity.Warning), "warning")} "
        + $"and {Visible.Count(CountOf(Severity.Info), "note")}.";

    /// <summary>A sentence to follow another; empty if there is no baseline.</summary>
    public string Accepted =>
        audit.AcceptedCount is { } count
            ? $" The baseline accepts {Visible.Count(count, "case")}, which this report leaves out."
            : "";

    public string Size =>
        $"{Visible.Count(audit.Info.RecordCount, "record")} and {Visible.Count(audit.Info.FieldCount, "field")}";

    /// <summary>The checks that ran and found nothing.</summary>
    public IEnumerable<AuditCheck> Passed =>
        All.Intersect(audit.Options.Checks).Except(audit.Inapplicable).Except(Failed);

    /// <summary>Those that were not chosen, or had nothing to judge in this table.</summary>
    public IEnumerable<AuditCheck> NotChecked => All.Except(Passed).Except(Failed);

    private static IEnumerable<AuditCheck> All => AllChecks.List.Select(check => check.Name);

    private IEnumerable<AuditCheck> Failed => audit.Faults.Select(fault => fault.Check);

    public int CountOf(Severity severity) => audit.Faults.Count(fault => fault.Severity == severity);
}
