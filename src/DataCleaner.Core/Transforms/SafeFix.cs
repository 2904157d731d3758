namespace DataCleaner.Fixes;

/// <summary>What a repair can do. The first four need no one's judgement.</summary>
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
