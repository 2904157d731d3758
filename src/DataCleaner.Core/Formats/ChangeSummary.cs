namespace DataCleaner.Writing;

public sealed record ChangeSummary(
    string? Path,
    string Destination,
    long ValuesChanged,
    long RecordsRemoved,
    long FieldsRemoved
);
