using DataCleaner.Auditing;
using DataCleaner.Checks.Drift;
using DataCleaner.Columns.Store;
using DataCleaner.Conditions;
using DataCleaner.Standards;
using DataCleaner.Standards.Schemas;
using DataCleaner.Tables;

namespace DataCleaner.Checks;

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

    /// <summary>Whether to keep every case, for <c>-ListCase</c>.</summary>
    public bool ListsCases { get; init; }

    /// <summary>The fields that identify a record in the list of cases.</summary>
    public FieldPicker? Key { get; init; }

    public SchemaSource? Schema { get; init; }

    public Standard? Standard { get; init; }

    public IReadOnlyList<Condition> Conditions { get; init; } = [];

    /// <summary>The checks whose findings get another severity than their own.</summary>
    public IReadOnlyDictionary<AuditCheck, Severity>? Severities { get; init; }

    /// <summary>
    /// Whether a check's cases in a field are left out. Cases that lie in no field are asked about with null.
    /// </summary>
    public Func<AuditCheck, string?, bool>? Ignores { get; init; }

    /// <summary>What a baseline knows of earlier deliveries of the table.</summary>
    internal TableHistory? History { get; init; }

    /// <summary>What the stored values may take. Past it, a finding says what was left out.</summary>
    internal long MemoryLimit { get; init; } = ColumnStore.UsualMemoryLimit;

    internal Severity SeverityOf(AuditCheck check, Severity usual) =>
        Severities?.TryGetValue(check, out Severity chosen) == true ? chosen : usual;
}
