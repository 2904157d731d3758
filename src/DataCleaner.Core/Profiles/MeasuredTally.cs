namespace DataCleaner.Profiles;

/// <summary>A tally with the totals of another field. They are null where that field has no number.</summary>
/// <param name="Sum">Like the other totals, a decimal; or a double, if it is too large or too small for one.</param>
public sealed record MeasuredTally(
    string? Path,
    string Field,
    string Value,
    long Count,
    double Percent,
    long? FirstLine,
    object? Sum,
    object? Mean,
    object? Minimum,
    object? Maximum
);
