namespace DataCleaner.Checks;

public sealed record UnpairedRecord(
    string? Path,
    long? Line,
    long Record,
    string Pattern,
    string Filled,
    string Missing
);
