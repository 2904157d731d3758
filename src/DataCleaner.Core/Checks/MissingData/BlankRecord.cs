namespace DataCleaner.Checks;

public sealed record BlankRecord(
    string? Path,
    long? Line,
    long? Record,
    string Kind,
    long FilledCount,
    long SuspectCount,
    string Text
)
{
    internal bool IsSafeToRemove { get; init; }
}
