using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Keys;

/// <summary>A key that must not repeat.</summary>
internal sealed class UniqueRule(Breach breach) : KeyRule(breach)
{
    private readonly HashSet64 _seen = new();
    private RepeatFilter? _filter;

    public override long Bytes => _seen.Bytes;

    [MethodImpl(Hot)]
    protected override bool IsBroken(ReadOnlySpan<ulong> keys, int row)
    {
        _seen.Prefetch(keys, row);
        return _filter?.MayRepeat(Hash.Mix(keys[row])) != false && !_seen.Add(keys[row]);
    }

    protected override void StartFiltering(Table table, long budget) => _filter = new(table, budget);

    [MethodImpl(Hot)]
    protected override void Collect(ulong key) => _filter!.Add(Hash.Mix(key));

    protected override void FinishFiltering() => _filter!.Finish();
}
