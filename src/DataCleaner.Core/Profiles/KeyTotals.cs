using DataCleaner.Collections;
using DataCleaner.Storage;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

/// <summary>Counts keys, and holds the totals of each. Past the memory budget, they go to partitions and are added up later.</summary>
internal sealed class KeyTotals(ISpillOwner owner)
{
    private const int BytesOfTotals = 160;

    private readonly Part _held = new();
    private KeyedEntries? _spilled;

    /// <summary>Whether a key may be new, so that its spelling is wanted.</summary>
    public bool Lacks(ReadOnlySpan<byte> key) => _held.Keys.Find(key) < 0;

    /// <summary>Counts a record, and gives the totals of its key.</summary>
    [MethodImpl(Inline)]
    public ref Totals Add(ReadOnlySpan<byte> key, uint hash, long? line, ReadOnlySpan<byte> spelling) =>
        ref _held.Add(key, hash, line, spelling, 1);

    public void SpillIfFull()
    {
        if (_held.Keys.Bytes + ((long)_held.Keys.Count * BytesOfTotals) > owner.MemoryBudget / 2)
            Spill();
    }

    /// <summary>Hands over each key once, as an entry for <see cref="TallySorter"/>, perhaps on several threads.</summary>
    public void Drain(Action<ByteBuffer> take)
    {
        if (_spilled is null)
        {
            _held.Visit((_, entry) => take(entry));
            return;
        }
        Spill();
        _spilled.Drain(visitAll =>
        {
            var part = new Part();
            visitAll((_, key, entry) => part.Merge(key, entry));
            part.Visit((_, entry) => take(entry));
        });
    }

    private void Spill()
    {
        KeyedEntries spilled = _spilled ??= new(owner, owner.MemoryBudget / 2);
        _held.Visit(
            (id, entry) =>
            {
                var packed = new ByteBuffer();
                KeyedEntries.Pack(packed, _held.Keys.KeyOf(id), entry.Span);
                spilled.Add(packed);
            }
        );
        _held.Keys.Clear();
    }

    private sealed class Part
    {
        private Totals[] _totals = new Totals[16];

        public ValueTable Keys { get; } = new();

        [MethodImpl(Inline)]
        public ref Totals Add(ReadOnlySpan<byte> key, uint hash, long? line, ReadOnlySpan<byte> spelling, long count)
        {
            int known = Keys.Count,
                id = Keys.Add(key, hash, line, spelling, count);
            if (id == known)
            {
                if (id == _totals.Length)
                    Array.Resize(ref _totals, id * 2);
                _totals[id] = default;
            }
            return ref _totals[id];
        }

        public void Merge(ReadOnlySpan<byte> key, ReadOnlySpan<byte> entry)
        {
            ReadOnlySpan<byte> rest = entry.After(2),
                last = Packed.Read(ref rest),
                spelling = default;
            while (!rest.IsEmpty)
            {
                spelling = entry.After(2)[..^rest.Length];
                last = Packed.Read(ref rest);
            }
            Add(key, (uint)Hash.Of(key), entry.Line(1), spelling, entry.Number(0)).Add(Totals.Read(last));
        }

        public void Visit(Action<int, ByteBuffer> take)
        {
            using ByteBuffer entry = new(),
                totals = new();
            for (int id = 0; id < Keys.Count; id++)
            {
                entry.Clear();
                totals.Clear();
                entry.Add(Keys.CountOf(id));
                entry.Add(Keys.FirstLineOf(id) ?? -1);
                entry.Append(Keys.SpellingOf(id));
                _totals[id].AppendTo(totals);
                Packed.Append(entry, totals.Span);
                take(id, entry);
            }
        }
    }
}
