namespace DataCleaner.Checks;

public sealed record GremlinTally(
    string? Path,
    string CodePoint,
    string Abbreviation,
    string Name,
    string Utf8,
    long Count,
    long RecordCount,
    long? FirstLine
);
