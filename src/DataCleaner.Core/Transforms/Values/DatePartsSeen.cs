using DataCleaner.Notation;

namespace DataCleaner.Transforms.Values;

/// <summary>Which parts the converted dates had, so that a longer format is advised only if it fits them all.</summary>
public sealed class DatePartsSeen
{
    private readonly HashSet<DateParts> _seen = [];

    /// <summary>The format that keeps every part of every date. Null if some lack a part that others have.</summary>
    internal string? FullFormat =>
        _seen.Count != 1 ? null
        : _seen.Contains(DateParts.Date | DateParts.Time) ? "yyyy-MM-ddTHH:mm:ss"
        : _seen.Contains(DateParts.Date | DateParts.Time | DateParts.Offset) ? "yyyy-MM-ddTHH:mm:sszzz"
        : null;

    /// <summary>Called on any thread.</summary>
    internal void Add(DateParts parts)
    {
        lock (_seen)
            _seen.Add(parts);
    }
}
