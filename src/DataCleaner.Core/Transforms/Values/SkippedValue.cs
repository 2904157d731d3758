namespace DataCleaner.Fixes;

public sealed record SkippedValue(
    string? Path,
    long? Line,
    long Record,
    int FieldNumber,
    string Field,
    string Value,
    string Reason
);
