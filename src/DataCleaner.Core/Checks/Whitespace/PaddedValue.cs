namespace DataCleaner.Checks;

public sealed record PaddedValue(
    string? Path,
    long? Line,
    long Record,
    int FieldNumber,
    string Field,
    string Value,
    long Leading,
    long Trailing
)
{
    /// <summary>If so, the space may be the one after a comma in a value that was split.</summary>
    internal bool HasSurplus { get; init; }
}
