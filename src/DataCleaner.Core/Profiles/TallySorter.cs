using DataCleaner.Checks;
using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Profiles;

/// <summary>Orders tallies. An entry is a count, a first line, the packed values as spelled, and any more packed data.</summary>
internal sealed class TallySorter(Table table, TallyOptions options)
{
    // -Top always means the commonest, however they are then sorted.
    private readonly SortedEntries _tallies = new(table, options is { Top: null, SortBy: TallyOrder.Value } ? ByValue : ByCount);

    /// <summary>Any thread may add.</summary>
    public void Add(ReadOnlySpan<byte> entry) => _tallies.Add(entry);

    public IEnumerable<ArraySegment<byte>> InOrder()
    {
        IEnumerable<ArraySegment<byte>> listed = options.Top is { } top ? _tallies.InOrder().Take(top) : _tallies.InOrder();
        if (options is not { Top: not null, SortBy: TallyOrder.Value })
            return listed;
        var commonest = new SortedEntries(table, ByValue);
        foreach (ArraySegment<byte> entry in listed)
            commonest.Add(entry);
        return commonest.InOrder();
    }

    [MethodImpl(Hot)]
    private static int ByValue(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        Packed.Compare(left.After(2), right.After(2));

    [MethodImpl(Hot)]
    private static int ByCount(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        right.Number(0).CompareTo(left.Number(0)) is not 0 and int order ? order : ByValue(left, right);
}
