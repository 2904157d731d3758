namespace DataCleaner.Checks;

public sealed record BrokenRecord(
    string? Path,
    long? Line,
    long Record,
    string Kind,
    long FieldCount,
    long ExpectedCount,
    string Text
)
{
    /// <summary>RepeatedHeader, Footer, SplitRecord or null.</summary>
    public string? Cause { get; init; }

    /// <summary>For each line of a split record, the number of the record that is its first.</summary>
    internal long? JoinsRecord { get; init; }
}
