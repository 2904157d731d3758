namespace DataCleaner.Checks;

public sealed record FieldProfile(
    string? Path,
    int FieldNumber,
    string Field,
    string Type,
    string? Format,
    long FilledCount,
    long EmptyCount,
    long MisfitCount,
    long DistinctCount,
    string? Minimum,
    string? Maximum,
    double? Mean,
    double? Median,
    long? MinLength,
    long? MaxLength,
    string? Commonest,
    long CommonestCount,
    bool IsExact
);
