namespace DataCleaner.Checks;

public sealed record PseudoDuplicate(
    string? Path,
    long Group,
    string Field,
    string Value,
    long Count,
    string Suggested,
    long? FirstLine
)
{
    /// <summary>That replacing the value with the suggestion is right.</summary>
    public double Confidence { get; init; }
}
