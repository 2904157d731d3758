namespace DataCleaner.Checks;

public sealed record FieldPair(
    string? Path,
    string Pattern,
    long Count,
    double Percent,
    bool IsPartial,
    long? FirstLine,
    string Field
);
