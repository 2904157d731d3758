using DataCleaner.Auditing;

namespace DataCleaner.Audit;

/// <summary>A check, as Get-TableCheck lists it.</summary>
/// <param name="Severity">That of its gravest finding.</param>
public sealed record TableCheck(string Name, Severity Severity, string Description, string? Fix)
{
    /// <summary>Gravest first, and then by name.</summary>
    public static IEnumerable<TableCheck> All() =>
        AllChecks
            .List.Select(check => new TableCheck(
                check.Name.ToString(),
                check.Info.Severity,
                check.Info.Finds,
                check.Info.Fix
            ))
            .OrderByDescending(check => check.Severity)
            .ThenBy(check => check.Name, StringComparer.Ordinal);
}
