namespace DataCleaner.Checks;

public sealed record BlankTally(string? Path, long SuspectCount, long Count, long? FirstLine);
