using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Standards;

namespace DataCleaner.Auditing;

public sealed record AuditOptions(IReadOnlyCollection<AuditCheck> Checks)
{
    /// <summary>Findings under this are not looked for.</summary>
    public Severity LeastSeverity { get; init; }

    public bool Strict { get; init; }

    public IReadOnlyList<string> NullValues { get; init; } = [];

    /// <summary>As the user gave them, to be repeated in each command.</summary>
    public ReadOptions Reading { get; init; } = new();

    /// <summary>Whether to profile each field, which only the report shows.</summary>
    public bool ProfilesFields { get; init; }

    public SchemaSource? Schema { get; init; }

    public Standard? Standard { get; init; }

    public bool RunsAnyCheck =>
        Checks.Any(check =>
            check switch
            {
                AuditCheck.Schema => Schema is not null,
                AuditCheck.DarwinCore => Standard is not null || LeastSeverity == Severity.Info,
                _ => AuditRules.Of(check).Gravest >= LeastSeverity,
            }
        );

    /// <summary>What the gathered values may take. Past it, a finding says what was left out.</summary>
    internal long MemoryLimit { get; init; } = TableValues.UsualMemoryLimit;
}
