namespace DataCleaner.Checks;

public sealed record Gremlin(
    string? Path,
    long? Line,
    long? Record,
    int? FieldNumber,
    string? Field,
    int? Position,
    string CodePoint,
    string Abbreviation,
    string? Value,
    string Kind
);
