namespace DataCleaner.Identity;

/// <summary>The hash of every record's id, to tell which ids repeat. Add them all first; then ask, on any thread.</summary>
internal sealed class SurveyedIds
{
    // 16 MiB of hashes.
    private const int MostHeld = 4 << 20;

    // Sorting the hashes takes about as long as searching them this many times.
    private const int SearchesBeforeSorting = 200;

    private readonly List<uint[]> _batches = [];
    private readonly Lazy<HashSet<uint>> _repeated;
    private int _held,
        _searches;

    public SurveyedIds() => _repeated = new(FindRepeated);

    public void Add(uint[] ids)
    {
        // Cut at a record and not at a batch, whose size depends on how the table is read.
        _batches.Add(ids.Length <= MostHeld - _held ? ids : ids.AsSpan(0, MostHeld - _held).ToArray());
        _held += _batches[^1].Length;
    }

    public bool Repeats(uint id)
    {
        if (_repeated.IsValueCreated || Interlocked.Increment(ref _searches) > SearchesBeforeSorting)
            return _repeated.Value.Contains(id);
        int count = 0;
        foreach (uint[] ids in _batches)
        {
            if (Array.IndexOf(ids, id) is >= 0 and int first)
                count += Array.IndexOf(ids, id, first + 1) < 0 ? 1 : 2;
        }
        return count > 1;
    }

    private HashSet<uint> FindRepeated()
    {
        uint[] all = [.. _batches.SelectMany(ids => ids)];
        Array.Sort(all);
        return [.. all.Where((id, index) => index > 0 && all[index - 1] == id)];
    }
}
