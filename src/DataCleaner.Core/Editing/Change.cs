namespace DataCleaner.Writing;

public sealed record Change(
    string? Path,
    long? Line,
    long? Record,
    int? FieldNumber,
    string? Field,
    string? Before,
    string? After,
    string Reason
)
{
    public string? Key { get; init; }

    public string? KeyField { get; init; }
}
