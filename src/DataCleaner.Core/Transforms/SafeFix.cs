namespace DataCleaner.Fixes;

/// <summary>What a repair can do. The first four are safe to apply without review.</summary>
public enum SafeFix
{
    Mojibake,
    Gremlin,
    PadWhitespace,
    BlankRecord,
    Placeholder,
    Markup,
    Combining,
    Spacing,
    DuplicateRecord,
    BrokenRecord,

    /// <summary>The first four.</summary>
    Default,
}
