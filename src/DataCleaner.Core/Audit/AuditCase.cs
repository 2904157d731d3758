using DataCleaner.Auditing;
using DataCleaner.Checks;

namespace DataCleaner.Audit;

/// <summary>One case of one check. A list of these is a change list.</summary>
public sealed record AuditCase(
    string? Path,
    long? Line,
    long? Record,
    int? FieldNumber,
    string? Field,
    string? Key,
    string? KeyField,
    string Check,
    Severity Severity,
    string? Value,
    string Reason,
    string? Suggested,
    double Confidence
)
{
    /// <inheritdoc cref="OddValue.Move"/>
    public string? Move { get; init; }

    /// <summary>Whether the default repair mends it.</summary>
    internal bool IsRepairable { get; init; }
}
