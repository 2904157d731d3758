namespace DataCleaner.Checks;

public sealed record Difference(
    string Kind,
    string? Key,
    string? Path,
    long? Line,
    long Record,
    int? FieldNumber,
    string? Field,
    string? Before,
    string? After
)
{
    public string? KeyField { get; init; }
}
