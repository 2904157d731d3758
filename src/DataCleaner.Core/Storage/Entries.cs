using System.Buffers.Binary;
using DataCleaner.Text;

namespace DataCleaner.Storage;

/// <summary>The numbers of an entry, which come before its packed values.</summary>
internal static class Entries
{
    [MethodImpl(Inline)]
    public static void Add(this ByteBuffer entry, long number) => entry.AppendStruct(number);

    /// <summary>The nth number, from 0.</summary>
    [MethodImpl(Inline)]
    public static long Number(this ReadOnlySpan<byte> entry, int nth) =>
        BinaryPrimitives.ReadInt64LittleEndian(entry[(nth * sizeof(long))..]);

    /// <summary>A line that was stored as -1 is none.</summary>
    public static long? Line(this ReadOnlySpan<byte> entry, int nth) =>
        entry.Number(nth) is >= 0 and long line ? line : null;

    [MethodImpl(Inline)]
    public static ReadOnlySpan<byte> After(this ReadOnlySpan<byte> entry, int numbers) =>
        entry[(numbers * sizeof(long))..];
}
