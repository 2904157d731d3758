using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>The accepted cases of a baseline, each held as a 64-bit hash.</summary>
internal sealed class AcceptedCases
{
    // Hashes are added this many at a time, so that the slots of the next ones can be fetched meanwhile.
    private const int Waiting = 512;

    private readonly Dictionary<(string Check, string Field), ulong> _seeds = [];
    private readonly HashSet64 _hashes = new();
    private readonly Dictionary<ulong, long> _repeats = [];
    private readonly ulong[] _waiting = new ulong[Waiting];
    private int _waitingCount;

    [MethodImpl(Inline)]
    public static ulong HashOf(ulong seed, ReadOnlySpan<byte> value, ReadOnlySpan<byte> key) =>
        Hash.Mix(Hash.Mix(seed + Hash.Of(value)) + (key.IsEmpty ? 0 : Hash.Of(key)));

    /// <summary>Takes the cases of one check in one field. Call <see cref="Finish"/> after the last.</summary>
    public AcceptedVisitor Adding(string check, string field)
    {
        ulong seed = _seeds.GetOrAdd((check, field.ToUpperInvariant()), () => Hash.Mix((ulong)_seeds.Count + 1));
        return [MethodImpl(Hot)]
        (value, key, times) =>
        {
            if (times > 0)
            {
                _repeats.Increase(HashOf(seed, value, key), times);
                return;
            }
            _waiting[_waitingCount++] = HashOf(seed, value, key);
            if (_waitingCount == Waiting)
                Finish();
        };
    }

    [MethodImpl(Hot)]
    public void Finish()
    {
        ReadOnlySpan<ulong> hashes = _waiting.AsSpan(0, _waitingCount);
        for (int index = 0; index < hashes.Length; index++)
        {
            _hashes.Prefetch(hashes, index);
            _hashes.Add(hashes[index]);
        }
        _waitingCount = 0;
    }

    /// <returns>Null if the check has no accepted case in the field.</returns>
    public ulong? SeedOf(string check, string field) =>
        _seeds.TryGetValue((check, field.ToUpperInvariant()), out ulong seed) ? seed : null;

    public bool Has(ulong hash) => _hashes.Contains(hash);

    /// <summary>How many repeats of a value are accepted.</summary>
    public long TimesOf(ulong hash) => _repeats.TryGetValue(hash, out long times) ? times : 0;
}
