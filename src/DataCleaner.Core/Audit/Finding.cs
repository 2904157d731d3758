namespace DataCleaner.Auditing;

/// <summary>One kind of fault in one field. <paramref name="Count"/> is the number of results that <paramref name="Command"/> gives.</summary>
public sealed record Finding(
    string? Path,
    string Check,
    Severity Severity,
    string? Field,
    long Count,
    long? FirstLine,
    string? Example,
    string Message,
    string Command
);
