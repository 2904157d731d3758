using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Keys;

/// <summary>
/// A key that must be among the keys of another table. If those do not fit in memory, only the keys that are missing
/// from them are held.
/// </summary>
internal sealed class ReferenceRule(Breach breach, AllowedKeys allowed) : KeyRule(breach)
{
    private const ulong IsAllowed = 1;

    private readonly HashSet64 _orphans = new();
    private PartedHashes? _both;

    /// <summary>Keys that are held in memory have already been counted in a separate budget.</summary>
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

    // The hash set ignores the lowest bit, so this must too.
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
