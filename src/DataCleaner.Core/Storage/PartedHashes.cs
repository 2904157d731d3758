using System.Runtime.InteropServices;
using DataCleaner.Collections;

namespace DataCleaner.Storage;

/// <param name="seen">Empty at the start of each part, for the visitor's own use.</param>
internal delegate void HashVisitor(ReadOnlySpan<ulong> hashes, HashSet64 seen);

/// <summary>Any number of hashes. Those that differ only in their lowest bit meet in one part, in the order that they came.</summary>
internal sealed class PartedHashes(ISpillOwner owner, long? budget = null)
{
    private readonly Partitions _parts = new(owner, budget);

    /// <summary>One thread adds at a time.</summary>
    [MethodImpl(Inline)]
    public void Add(ulong hash) => MemoryMarshal.Cast<byte, ulong>(_parts.Reserve(hash, sizeof(ulong)))[0] = hash;

    /// <summary>Hands over each part a page at a time, perhaps on several threads.</summary>
    public void Drain(HashVisitor visit) =>
        _parts.Drain(() =>
        {
            var seen = new HashSet64(parts: 1, expected: Math.Min(1 << 20, _parts.Length / 1536));
            return pages =>
            {
                seen.Clear();
                foreach (ArraySegment<byte> page in pages)
                    visit(MemoryMarshal.Cast<byte, ulong>(page.AsSpan()), seen);
            };
        });
}
