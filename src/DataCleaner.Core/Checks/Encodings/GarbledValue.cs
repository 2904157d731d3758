namespace DataCleaner.Checks;

public sealed record GarbledValue(
    string? Path,
    long? Line,
    long? Record,
    int? FieldNumber,
    string? Field,
    string Value,
    string Kind,
    string? Suggested
)
{
    public string? Key { get; init; }

    public string? KeyField { get; init; }

    /// <summary>Where in the value the fault lies.</summary>
    internal int Focus { get; init; }

    /// <summary>Whether the repair would make the suggested change.</summary>
    internal bool IsSafe { get; init; }
}
