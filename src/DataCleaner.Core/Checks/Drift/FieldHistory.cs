using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Drift;

/// <summary>
/// The shares of a field's values that are whole numbers, other numbers and dates, each judged by itself.
/// </summary>
internal sealed record Makeup(double Whole, double Fractional, double Dates);

/// <summary>What one field was like in one or more deliveries.</summary>
/// <param name="Records">The most records that a delivery with this field had.</param>
/// <param name="Count">The most values that it had in a delivery, placeholders aside.</param>
/// <param name="Filled">The share of the records that had such a value.</param>
/// <param name="Makeup">It is worked out only when it is stored, or when the type seems to have changed.</param>
internal sealed record FieldHistory(
    string Name,
    FieldType Type,
    long Records,
    long Count,
    Extent Filled,
    Lazy<Makeup> Makeup
)
{
    /// <summary>The most values that a list holds.</summary>
    public const int LongestList = 30;

    // A delivery with fewer values would widen each extent by its noise, and for good.
    private const int FewestToTrust = 30;

    public string? Format { get; init; }

    /// <summary>For dates, the share that are written in the <see cref="Format"/>.</summary>
    public double InFormat { get; init; }

    /// <summary>Whether no date showed which of day and month comes first.</summary>
    public bool IsDayOrderGuessed { get; init; }

    /// <summary>Whether it holds ids or parts of dates, which are expected to move on with each delivery.</summary>
    public bool Advances { get; init; }

    /// <summary>The least number, the nine deciles and the greatest, with zeros left out; or none.</summary>
    public IReadOnlyList<Extent> Quantiles { get; init; } = [];

    /// <summary>
    /// The common values, each with its share of <see cref="Count"/>. For numbers, 0 is always among them.
    /// </summary>
    public IReadOnlyDictionary<string, Extent> Values { get; init; } = new Dictionary<string, Extent>();

    /// <summary>Whether <see cref="Values"/> has every value that was seen.</summary>
    public bool IsClosed { get; init; }

    public bool IsNumeric => Type is FieldType.Integer or FieldType.Number;

    public bool IsTemporal => Type is FieldType.Date or FieldType.DateTime or FieldType.Time;

    /// <summary>How many numbers the <see cref="Quantiles"/> were taken from.</summary>
    public long NonzeroCount => (long)Math.Round(Count * (1 - ShareOf("0").Least));

    /// <summary>A value that an open list lacks was too rare to be listed.</summary>
    public Extent ShareOf(string value) =>
        Values.TryGetValue(value, out Extent share) ? share
        : IsClosed || Count == 0 ? default
        : new(0, Math.Min(1, (double)FieldSurvey.FewestToList(Count) / Count));

    /// <summary>Whether the two hold the same sort of values, so that their figures can be compared.</summary>
    public bool IsLike(FieldHistory other) => IsNumeric == other.IsNumeric && IsTemporal == other.IsTemporal;

    /// <summary>Adds the next delivery. After a change of type or scale, the earlier figures no longer apply.</summary>
    public FieldHistory Then(FieldHistory next)
    {
        FieldHistory merged =
            next.Count == 0 ? this
            : Count == 0 || TypeDrift.Of(this, next) is not null || NumberDrift.FactorOf(this, next) is not null ? next
            : next.Count < Math.Min(FewestToTrust, Count / 2) ? this
            : Count < Math.Min(FewestToTrust, next.Count / 2) || !IsLike(next) ? next
            : Union(next);
        return merged with
        {
            Name = next.Name,
            Records = Math.Max(Records, next.Records),
            Filled =
                next.Records < Math.Min(FewestToTrust, Records / 2) ? Filled
                : Records < Math.Min(FewestToTrust, next.Records / 2) ? next.Filled
                : Filled.Union(next.Filled),
        };
    }

    private FieldHistory Union(FieldHistory next)
    {
        FieldHistory written = next.IsDayOrderGuessed && !IsDayOrderGuessed && IsTemporal ? this : next;
        string[] values = [.. Values.Keys.Union(next.Values.Keys)];
        bool isClosed = IsClosed && next.IsClosed && values.Length <= LongestList;
        return next with
        {
            Count = Math.Max(Count, next.Count),
            Format = written.Format,
            InFormat = written.InFormat,
            IsDayOrderGuessed = written.IsDayOrderGuessed,
            Advances = Advances || next.Advances || Advancing.FollowOn(this, next),
            Quantiles =
                Quantiles.Count == 0 ? next.Quantiles
                : next.Quantiles.Count == 0 ? Quantiles
                : [.. Quantiles.Zip(next.Quantiles, (earlier, later) => earlier.Union(later))],
            Values = values
                .Where(value => isClosed || !IsNumeric || value == "0")
                .Select(value => (Value: value, Share: ShareOf(value).Union(next.ShareOf(value))))
                .OrderByDescending(each => each.Share.Most)
                .ThenBy(each => each.Value, StringComparer.Ordinal)
                .Take(LongestList)
                .ToDictionary(each => each.Value, each => each.Share),
            IsClosed = isClosed,
        };
    }
}
