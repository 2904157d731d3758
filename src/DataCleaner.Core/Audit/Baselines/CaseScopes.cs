using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.DeclaredRules;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>What a case is known by, besides its check and its field.</summary>
internal enum CaseScope
{
    /// <summary>Its value, in whichever record.</summary>
    Value,

    /// <summary>Its value and its record's key, since the same value may be a new fault in another record.</summary>
    Record,

    /// <summary>
    /// Its value, so many times. Which of several equal ones is reported depends only on their order.
    /// </summary>
    Repeat,
}

/// <summary>
/// Says where the record matters. Stored baselines depend on it, so never change the scope of a released check.
/// </summary>
internal static class CaseScopes
{
    // The rules of Darwin Core that compare a value with another in its record have one of these in their names.
    private static readonly string[] Comparisons =
    [
        "_CONSISTENT",
        "_LESSTHAN_",
        "_NOTZERO",
        "DAY_INRANGE",
        "DAYOFYEAR_INRANGE",
        "DATEIDENTIFIED_INRANGE",
    ];

    public static CaseScope Of(AuditCheck check, string value, string reason) =>
        check switch
        {
            AuditCheck.DuplicateRecord or AuditCheck.RepeatedKey => CaseScope.Repeat,
            AuditCheck.Schema or AuditCheck.DarwinCore => OfRule(InvalidValueGroups.RuleIn(reason), value),
            AuditCheck.BrokenRecord
            or AuditCheck.BlankRecord
            or AuditCheck.Header
            or AuditCheck.EmptyField
            or AuditCheck.DuplicateField
            or AuditCheck.Gap => CaseScope.Value,

            // A check that is not named here keeps to its record, which hides the least.
            _ => JudgesSpelling(check) || JudgesValueAlone(check) ? CaseScope.Value : CaseScope.Record,
        };

    /// <summary>Whether a correction holds for the same value in any record.</summary>
    public static bool Carries(AuditCheck check, string value, string suggested, string reason) =>
        (JudgesSpelling(check) || check is AuditCheck.Schema or AuditCheck.DarwinCore)
        && Of(check, value, reason) == CaseScope.Value
        && !reason.Contains(Resolver.FromRecord)
        && Characters.TrimInvisible(value) is { Length: > 0 } trimmed
        && (
            check is AuditCheck.PadWhitespace or AuditCheck.Gremlin
            || Placeholders.KindOf(Utf8Text.Encode(trimmed)) == PlaceholderKind.None
        )
        && (
            check is not (AuditCheck.Schema or AuditCheck.DarwinCore or AuditCheck.StrayCode)
            || !AreOtherNumbers(trimmed, suggested)
        );

    /// <summary>
    /// These checks find a value that is written wrongly. Its correction is the same wherever it occurs.
    /// </summary>
    private static bool JudgesSpelling(AuditCheck check) =>
        check
            is AuditCheck.Gremlin
                or AuditCheck.Mojibake
                or AuditCheck.PadWhitespace
                or AuditCheck.PseudoDuplicate
                or AuditCheck.WrongType
                or AuditCheck.MixedFormat
                or AuditCheck.Typo
                or AuditCheck.Markup
                or AuditCheck.LostCharacter
                or AuditCheck.MixedScript
                or AuditCheck.Combining
                or AuditCheck.Bracket
                or AuditCheck.Spacing
                or AuditCheck.Malformed
                or AuditCheck.Synonym
                or AuditCheck.Misspelling
                or AuditCheck.StrayCode
                or AuditCheck.CharacterVariant;

    /// <summary>
    /// These checks find a value that is wrong in any record, but whose correction depends on its record.
    /// </summary>
    private static bool JudgesValueAlone(AuditCheck check) =>
        check
            is AuditCheck.Encoding
                or AuditCheck.Placeholder
                or AuditCheck.SpreadsheetDamage
                or AuditCheck.Outlier
                or AuditCheck.OutOfRange
                or AuditCheck.Truncated;

    private static CaseScope OfRule(string rule, string value) =>
        value.Length == 0 || rule is "required" or "fields" ? CaseScope.Record
        : rule is "unique" or "primaryKey" or "uniqueKeys" ? CaseScope.Repeat
        : rule is ['V', ..] && Array.Exists(Comparisons, rule.Contains) ? CaseScope.Record
        : CaseScope.Value;

    private static bool AreOtherNumbers(string value, string suggested) =>
        WrittenNumber.TryRead(Utf8Text.Encode(value), WrittenNumber.Point, out WrittenNumber before)
        && WrittenNumber.TryRead(Utf8Text.Encode(suggested), WrittenNumber.Point, out WrittenNumber after)
        && before.Value != after.Value;
}
