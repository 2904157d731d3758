using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;

namespace DataCleaner.Audit.Baselines;

/// <summary>What a review says that a value of a field should be.</summary>
internal sealed record Correction(AuditCheck Check, string Field, string Value, string Suggested)
{
    /// <summary>The confidence of a correction that a person chose. No guess reaches it.</summary>
    public const double Chosen = 1;

    /// <summary>A suggestion that the reviewer only left in place keeps the confidence that it had.</summary>
    public double Confidence { get; init; } = Chosen;

    /// <summary>
    /// The kind of odd value under which it is found again. It is null for faults of characters, since their own checks
    /// find those in any table.
    /// </summary>
    public CellCheck? FoundAs =>
        Check is AuditCheck.PadWhitespace or AuditCheck.Gremlin or AuditCheck.Mojibake
            ? null
            : AllChecks.Named(Check) as CellCheck ?? (CellCheck)AllChecks.Named(AuditCheck.Typo);
}

/// <summary>The corrections that a baseline remembers. A value of a field has one at most.</summary>
internal sealed class Corrections
{
    private readonly Dictionary<string, Dictionary<string, Correction>> _byField = new(
        StringComparer.OrdinalIgnoreCase
    );

    public IEnumerable<Correction> InOrder =>
        _byField
            .OrderBy(each => each.Key.ToUpperInvariant(), StringComparer.Ordinal)
            .SelectMany(each => each.Value.Values.OrderBy(correction => correction.Value, StringComparer.Ordinal));

    /// <summary>By value; null if the field has none.</summary>
    public Dictionary<string, Correction>? In(string field) =>
        _byField.TryGetValue(field, out Dictionary<string, Correction>? values) && values.Count > 0 ? values : null;

    public Correction? Of(string field, string value) =>
        In(field)?.TryGetValue(value, out Correction? correction) == true ? correction : null;

    public void Set(Correction correction) =>
        _byField.GetOrAdd(correction.Field, () => [])[correction.Value] = correction;

    public void Remove(string field, string value) => In(field)?.Remove(value);
}
