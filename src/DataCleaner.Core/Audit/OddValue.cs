namespace DataCleaner.Checks;

public sealed record OddValue(
    string? Path,
    long? Line,
    long Record,
    int FieldNumber,
    string Field,
    string Value,
    string Kind,
    string Reason,
    string? Suggested
)
{
    /// <summary>That the suggestion is right; with no suggestion, that the cell is wrong.</summary>
    public double Confidence { get; init; }

    public string? Key { get; init; }

    public string? KeyField { get; init; }

    /// <summary>The fields whose suggestions must be applied together, if this is one of them.</summary>
    public string? Move { get; init; }
}
