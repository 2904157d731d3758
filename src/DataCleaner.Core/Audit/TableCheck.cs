using DataCleaner.Auditing;
using DataCleaner.Editing;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Audit;

/// <summary>A check, as Get-TableCheck lists it.</summary>
/// <param name="Severity">That of its gravest finding.</param>
/// <param name="Page">The path of its page in the manual.</param>
public sealed record TableCheck(string Name, Severity Severity, string Description, string? Fix, string Page)
{
    /// <summary>Gravest first, and then by name.</summary>
    public static IEnumerable<TableCheck> All(string moduleFolder) =>
        AllChecks
            .List.Select(check => new TableCheck(
                check.Name.ToString(),
                check.Info.Severity,
                check.Info.Finds,
                check.Info.Fix,
                Path.Combine(moduleFolder, "docs", "checks", check.Name + ".md")
            ))
            .OrderByDescending(check => check.Severity)
            .ThenBy(check => check.Name, StringComparer.Ordinal);

    /// <summary>Whether the text may be its name, mistyped.</summary>
    public bool HasNameLike(string text) =>
        EditDistance.Within(Name.ToUpperInvariant(), text.ToUpperInvariant(), 2) >= 0;
}
