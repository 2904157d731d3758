using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Keys;

/// <summary>A key that must be among some others. If those do not fit, the keys that are not among them are held instead.</summary>
internal sealed class ReferenceRule(Breach breach, AllowedKeys allowed) : KeyRule(breach)
{
    private const ulong IsAllowed = 1;

    private readonly HashSet64 _orphans = new();
    private PartedHashes? _both;

    /// <summary>Held keys have had a budget of their own.</summary>
    public override long Bytes => allowed.Held is null ? int.MaxValue : 0;

    [MethodImpl(Hot)]
    protected override bool IsBroken(ReadOnlySpan<ulong> keys, int row)
    {
        allowed.Held?.Prefetch(keys, row);
        return !allowed.Held?.Contains(keys[row]) ?? _orphans.Contains(Scattered(keys[row]));
    }

    protected override void StartFiltering(Table table, long budget)
    {
        if (allowed.Held is not null)
            return;
        _both = new(table, budget);
        allowed.ListAgain(key => _both.Add(Scattered(key) | IsAllowed));
    }

    [MethodImpl(Hot)]
    protected override void Collect(ulong key) => _both?.Add(Scattered(key) & ~IsAllowed);

    protected override void FinishFiltering() => _both?.Drain(FindOrphans);

    // A set overlooks the lowest bit, and so must this.
    [MethodImpl(Inline)]
    private static ulong Scattered(ulong key) => Hash.Mix(key | 1);

    [MethodImpl(Hot)]
    private void FindOrphans(ReadOnlySpan<ulong> keys, HashSet64 seen)
    {
        foreach (ulong key in keys)
        {
            if (seen.Add(key) && (key & IsAllowed) == 0)
            {
                lock (_orphans)
                    _orphans.Add(key);
            }
        }
    }
}
