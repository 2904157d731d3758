namespace DataCleaner.Checks;

public sealed record TableInfo(
    string? Path,
    string? Encoding,
    bool HasBom,
    string? Delimiter,
    string? LineEnding,
    long? HeaderLine,
    long FieldCount,
    long RecordCount,
    long BrokenCount
);
