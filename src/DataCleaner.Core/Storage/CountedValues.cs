using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Storage;

/// <summary>A hash that is equal for keys which must meet in one part.</summary>
internal delegate ulong KeyGrouping(ReadOnlySpan<byte> key);

/// <summary>
/// Counts any number of distinct keys. A table that has grown too large is emptied into partitions; if its keys
/// hardly repeated, later ones go straight there.
/// </summary>
/// <param name="spillsLate">For a grouping that is slow, and so is put off until the whole budget is spent.</param>
internal sealed class CountedValues(ISpillOwner owner, KeyGrouping grouping, bool spillsLate = false)
{
    // Beyond this, a table of keys that do not repeat only waits for memory.
    private const int MostDistinct = 1 << 18;

    private readonly long _budget = owner.MemoryBudget / (spillsLate ? 1 : 2);
    private readonly ValueTable _held = new();
    private readonly byte[] _numbers = new byte[20];
    private Partitions? _parts;
    private long _added;
    private bool _bypasses;

    /// <summary>Whether a key may be new, so that its spelling is wanted.</summary>
    public bool Lacks(ReadOnlySpan<byte> key) => _bypasses || _held.Find(key) < 0;

    /// <inheritdoc cref="ValueTable.Add(ReadOnlySpan{byte}, uint, long?, ReadOnlySpan{byte}, long)"/>
    [MethodImpl(Inline)]
    public void Add(
        ReadOnlySpan<byte> key,
        uint hash,
        long? line,
        ReadOnlySpan<byte> spelling = default,
        long count = 1
    )
    {
        if (_bypasses)
        {
            Spill(key, line, spelling, count);
            return;
        }
        _added++;
        int known = _held.Count;
        if (
            _held.Add(key, hash, line, spelling, count) == known
            && (_held.Bytes > _budget || (known == MostDistinct && !spillsLate && HardlyRepeats))
        )
        {
            EmptyHeld();
        }
    }

    /// <summary>Hands over the keys as tables, each in the order of first appearance, perhaps on several threads.</summary>
    public void Drain(Action<ValueTable> work)
    {
        if (_parts is null)
        {
            work(_held);
            return;
        }
        EmptyHeld();
        _parts.Drain(() =>
        {
            var part = new ValueTable();
            return pages =>
            {
                part.Clear();
                foreach (ArraySegment<byte> page in pages)
                    Load(page, part);
                work(part);
            };
        });
    }

    private bool HardlyRepeats => _held.Count * 10L > _added * 8;

    [MethodImpl(Hot)]
    private static void Load(ReadOnlySpan<byte> page, ValueTable part)
    {
        while (!page.IsEmpty)
        {
            long count = Packed.ReadNumber(ref page),
                line = Packed.ReadNumber(ref page);
            ReadOnlySpan<byte> key = Packed.Read(ref page);
            part.Add(key, (uint)Hash.Of(key), line == 0 ? null : line - 1, Packed.Read(ref page), count);
        }
    }

    private void EmptyHeld()
    {
        _parts ??= new Partitions(owner);
        for (int id = 0; id < _held.Count; id++)
        {
            ReadOnlySpan<byte> key = _held.KeyOf(id),
                spelling = _held.SpellingOf(id);
            Spill(key, _held.FirstLineOf(id), spelling == key ? default : spelling, _held.CountOf(id));
        }
        _bypasses = HardlyRepeats;
        _added = 0;
        _held.Clear();
    }

    [MethodImpl(Hot)]
    private void Spill(ReadOnlySpan<byte> key, long? line, ReadOnlySpan<byte> spelling, long count)
    {
        int at = Packed.WriteNumber(count, _numbers);
        at += Packed.WriteNumber(line + 1 ?? 0, _numbers.AsSpan(at));
        Span<byte> entry = _parts!.Reserve(
            grouping(key),
            at + Packed.SizeOf(key.Length) + Packed.SizeOf(spelling.Length)
        );
        _numbers.AsSpan(0, at).CopyTo(entry);
        at += Packed.Write(key, entry[at..]);
        Packed.Write(spelling, entry[at..]);
    }
}
