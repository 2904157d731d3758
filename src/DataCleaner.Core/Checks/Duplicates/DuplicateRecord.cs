namespace DataCleaner.Checks;

public sealed record DuplicateRecord(string? Path, long Group, long Count, long? Line, long Record, string Text);
