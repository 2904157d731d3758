namespace DataCleaner.Checks;

public sealed record FieldDependency(
    string? Path,
    string KeyField,
    string ValueField,
    double Confidence,
    long ConflictCount
);
