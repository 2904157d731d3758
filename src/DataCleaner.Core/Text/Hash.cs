namespace DataCleaner.Text;

/// <summary>A quick 64-bit hash. Seeded for each process, so no file can be made to collide.</summary>
internal static class Hash
{
    /// <summary>The bit of <see cref="Stable"/> that is set if the first byte is visible ASCII.</summary>
    public const ulong StartsVisibly = 1;

    private const ulong Odd = 0x9E3779B97F4A7C15;

    private static readonly ulong Seed = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 0);

    [MethodImpl(Hot)]
    public static ulong Of(ReadOnlySpan<byte> bytes) => Of(bytes, Seed);

    /// <summary>The same in every process, for estimates that must not differ between runs.</summary>
    [MethodImpl(Inline)]
    public static ulong Stable(ReadOnlySpan<byte> bytes) =>
        (Of(bytes, Odd) & ~StartsVisibly) | (!bytes.IsEmpty && (uint)(bytes[0] - 0x21) < 0x5E ? StartsVisibly : 0);

    [MethodImpl(Inline)]
    private static unsafe ulong Of(ReadOnlySpan<byte> bytes, ulong seed)
    {
        int length = bytes.Length;
        ulong hash = seed + ((ulong)length * Odd);
        fixed (byte* start = bytes)
        {
            if (length < 4)
            {
                return Mix(
                    hash
                        ^ (
                            length == 0
                                ? 0
                                : start[0] | ((ulong)start[length / 2] << 8) | ((ulong)start[length - 1] << 16)
                        )
                );
            }

            byte* end = start + length,
                next = start;
            for (; end - next > 16; next += 16)
                hash = Mix(hash ^ *(ulong*)next) + Mix(hash + *(ulong*)(next + 8));

            // Four overlapping reads cover any length from 4 to 16, with no branch to mispredict.
            next = length > 16 ? end - 16 : start;
            int step = ((7 - length) >> 31) & 4;
            ulong head = *(uint*)next | ((ulong)*(uint*)(next + step) << 32),
                tail = *(uint*)(end - 4) | ((ulong)*(uint*)(end - 4 - step) << 32);
            return Mix(Mix(hash ^ head) ^ tail);
        }
    }

    /// <summary>Scatters a number, the same way in every process. No two numbers give the same result.</summary>
    [MethodImpl(Inline)]
    public static ulong Mix(ulong value)
    {
        value *= Odd;
        value = (value ^ (value >> 32)) * 0xD6E8FEB86659FD93;
        return value ^ (value >> 32);
    }
}
