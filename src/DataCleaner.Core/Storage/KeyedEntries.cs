using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Storage;

/// <param name="group">Numbers the distinct keys of a part from 0, as they first come.</param>
internal delegate void EntryVisitor(int group, ReadOnlySpan<byte> key, ReadOnlySpan<byte> entry);

/// <summary>Brings together the entries that have equal keys, however many there are.</summary>
internal sealed class KeyedEntries(ISpillOwner owner, long? budget = null)
{
    private readonly Partitions _parts = new(owner, budget);

    /// <summary>Prepares an entry for <see cref="Add"/>, on any thread.</summary>
    [MethodImpl(Inline)]
    public static void Pack(ByteBuffer packed, ReadOnlySpan<byte> key, ReadOnlySpan<byte> entry)
    {
        packed.AppendStruct(Hash.Of(key));
        Packed.Append(packed, key);
        Packed.Append(packed, entry);
    }

    /// <summary>Takes over what <see cref="Pack"/> filled. One thread adds at a time.</summary>
    [MethodImpl(Hot)]
    public void Add(ByteBuffer packed)
    {
        for (ReadOnlySpan<byte> rest = packed.Span; !rest.IsEmpty;)
        {
            ReadOnlySpan<byte> both = Packed.Take(rest.After(1), 2);
            both.CopyTo(_parts.Reserve((ulong)rest.Number(0), both.Length));
            rest = rest.After(1)[both.Length..];
        }
        packed.Dispose();
    }

    /// <summary>Works on each part, perhaps on several threads. The work may visit its entries, in order, any number of times.</summary>
    public void Drain(Action<Action<EntryVisitor>> work) =>
        _parts.Drain(() =>
        {
            var keys = new ValueTable();
            return pages =>
            {
                keys.Clear();
                work(visit => Visit(pages, keys, visit));
            };
        });

    [MethodImpl(Hot)]
    private static void Visit(IEnumerable<ArraySegment<byte>> pages, ValueTable keys, EntryVisitor visit)
    {
        foreach (ArraySegment<byte> page in pages)
        {
            for (ReadOnlySpan<byte> rest = page; !rest.IsEmpty;)
            {
                ReadOnlySpan<byte> key = Packed.Read(ref rest);
                visit(keys.Add(key, (uint)Hash.Of(key), null), key, Packed.Read(ref rest));
            }
        }
    }
}
