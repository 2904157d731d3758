namespace DataCleaner.Checks;

public sealed record OneToMany(
    string? Path,
    string Key,
    string Value,
    long Count,
    long Variants,
    long? FirstLine,
    string KeyField,
    string ValueField
);
