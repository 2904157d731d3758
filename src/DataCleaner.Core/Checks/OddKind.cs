namespace DataCleaner.Checks;

/// <summary>The checks that Find-OddValue runs. Scripts depend on these names, so add new ones last.</summary>
public enum OddKind
{
    Placeholder,
    WrongType,
    MixedFormat,
    SpreadsheetDamage,
    Typo,
    Conflict,
    Missing,
    Outlier,
    OutOfRange,
    OutOfOrder,
    RepeatedKey,
    Markup,
    LostCharacter,
    MixedScript,
    Combining,
    Bracket,
    Spacing,
    Truncated,
    Arithmetic,
    DatePart,
    Misplaced,
    Malformed,
    Synonym,
    Misspelling,
    StrayCode,
    WrongPlace,
    CharacterVariant,
    Gap,
}
