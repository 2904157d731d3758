namespace DataCleaner.Checks;

public sealed record FieldPattern(
    string? Path,
    string Field,
    string Pattern,
    long Count,
    double Percent,
    string Example,
    long? FirstLine
);
