namespace DataCleaner.Auditing;

public enum Severity
{
    Info,
    Warning,
    Error,
}

/// <summary>The names of the checks; each has its rule in <see cref="AuditRules"/>. Add new ones last.</summary>
public enum AuditCheck
{
    BrokenRecord,
    Encoding,
    Header,
    Gremlin,
    Mojibake,
    PadWhitespace,
    BlankRecord,
    DuplicateRecord,
    FieldPair,
    EmptyField,
    OneToMany,
    PseudoDuplicate,
    Placeholder,
    WrongType,
    MixedFormat,
    SpreadsheetDamage,
    Typo,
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
    DuplicateField,
    Schema,
    DarwinCore,
}

/// <summary>One kind of fault in one field. <paramref name="Count"/> is the number of results that <paramref name="Command"/> gives.</summary>
public sealed record Finding(
    string? Path,
    string Check,
    Severity Severity,
    string? Field,
    long Count,
    long? FirstLine,
    string? Example,
    string Message,
    string Command
);

/// <summary>A finding before it is put in words for one reader: the terminal, or the report.</summary>
internal sealed record Fault(
    AuditCheck Check,
    Severity Severity,
    string? Field,
    Cases Cases,
    string Message,
    CommandLine Lists
)
{
    public CommandLine? Fixes { get; init; }

    /// <summary>Whether the terminal's message ends by quoting the first example. The report shows examples apart.</summary>
    public bool QuotesExample { get; init; }

    public string TerminalMessage =>
        (
            QuotesExample
                ? $"{Message.TrimEnd('.')}, as in {Phrases.Shown(Cases.FirstValue!, Cases.FirstFocus)}."
                : Message
        ) + (Fixes is null ? "" : $" Fix: {Fixes.Label}.");
}
