using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>The accepted cases of a baseline, each held as a 64-bit hash.</summary>
internal sealed class AcceptedCases
{
    // The hashes wait in pages of this many until their number is known, so that the set need not grow.
    private const int PageLength = 8192;

    private readonly Dictionary<(string Check, string Field), ulong> _seeds = [];
    private readonly Dictionary<ulong, long> _repeats = [];
    private readonly List<ulong[]> _pages = [];
    private HashSet64 _hashes = new();
    private int _count;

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
            if (_count % PageLength == 0)
                _pages.Add(new ulong[PageLength]);
            _pages[^1][_count++ % PageLength] = HashOf(seed, value, key);
        };
    }

    [MethodImpl(Hot)]
    public void Finish()
    {
        _hashes = new(expected: _count);
        for (int page = 0; page < _pages.Count; page++)
        {
            ReadOnlySpan<ulong> hashes = _pages[page].AsSpan(0, Math.Min(PageLength, _count - (page * PageLength)));
            for (int index = 0; index < hashes.Length; index++)
            {
                _hashes.Prefetch(hashes, index);
                _hashes.Add(hashes[index]);
            }
        }
        _pages.Clear();
    }

    /// <returns>Null if the check has no accepted case in the field.</returns>
    public ulong? SeedOf(string check, string field) =>
        _seeds.TryGetValue((check, field.ToUpperInvariant()), out ulong seed) ? seed : null;

    public bool Has(ulong hash) => _hashes.Contains(hash);

    /// <summary>How many repeats of a value are accepted.</summary>
    public long TimesOf(ulong hash) => _repeats.TryGetValue(hash, out long times) ? times : 0;
}
