namespace DataCleaner.Checks.Duplicates;

/// <summary>One record of a group that seems to describe one thing.</summary>
/// <param name="Confidence">That it is the same thing as the record of its group that it is most like.</param>
public sealed record SimilarRecord(
    string? Path,
    long Group,
    long Count,
    long? Line,
    long Record,
    string? Key,
    string? KeyField,
    double Confidence,
    string Reason,
    string Text
)
{
    /// <summary>A hash of its values, by which Merge-Record finds it again and knows that it has not changed.</summary>
    public string Fingerprint { get; init; } = "";
}
