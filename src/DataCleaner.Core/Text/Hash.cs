namespace DataCleaner.Text;

/// <summary>A quick 64-bit hash. Seeded for each process, so no file can be made to collide.</summary>
internal static class Hash
{
    /// <summary>The bit of <see cref="Stable"/> that is set if the first byte is visible ASCII.</summary>
    public const ulong StartsVisibly = 1;

    private const ulong Odd = 0x9E3779B97F4A7C15;

    private static readonly ulong Seed = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 0);

    [MethodImpl(Hot)]
    public static unsafe ulong Of(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* first = bytes)
        {
            // A long text goes in two lanes, since each step of a lane must wait for the one before.
            (ulong one, ulong other) = (Seed, ~Seed);
            byte* start = first,
                end = first + bytes.Length;
            for (; end - start > 32; start += 32)
            {
                one = Mix(one ^ *(ulong*)start) + Mix(one + *(ulong*)(start + 8));
                other = Mix(other ^ *(ulong*)(start + 16)) + Mix(other + *(ulong*)(start + 24));
            }
            return bytes.IsEmpty ? Seed : Of(start, (int)(end - start), start == first ? Seed : one + Mix(other));
        }

    }

    /// <summary>The same in every process, for estimates that must not differ between runs.</summary>
    [MethodImpl(Inline)]
    public static unsafe ulong Stable(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
            return bytes.IsEmpty ? Odd & ~StartsVisibly : Stable(start, bytes.Length);
    }

    /// <summary>The same, for at least one byte.</summary>
    [MethodImpl(Inline)]
    public static unsafe ulong Stable(byte* start, int length) =>
        (Of(start, length, Odd) & ~StartsVisibly) | ((ulong)((long)(uint)(*start - 0x21) - 0x5E) >> 63);

    [MethodImpl(Inline)]
    private static unsafe ulong Of(byte* start, int length, ulong seed)
    {
        ulong hash = seed + ((ulong)length * Odd);
        if (length < 4)
            return Mix(hash ^ (start[0] | ((ulong)start[length >> 1] << 8) | ((ulong)start[length - 1] << 16)));

        byte* end = start + length;
        if (length > 16)
        {
            for (; end - start > 16; start += 16)
                hash = Mix(hash ^ *(ulong*)start) + Mix(hash + *(ulong*)(start + 8));
            start = end - 16;
        }

        // Four overlapping reads cover any length from 4 to 16, with no branch to mispredict.
        int step = ((7 - length) >> 31) & 4;
        ulong head = *(uint*)start | ((ulong)*(uint*)(start + step) << 32),
            tail = *(uint*)(end - 4) | ((ulong)*(uint*)(end - 4 - step) << 32);
        return Mix(Mix(hash ^ head) ^ tail);
    }

    /// <summary>
    /// Mixes the bits of a number, the same way in every process. No two numbers give the same result.
    /// </summary>
    [MethodImpl(Inline)]
    public static ulong Mix(ulong value)
    {
        value *= Odd;
        value = (value ^ (value >> 32)) * 0xD6E8FEB86659FD93;
        return value ^ (value >> 32);
    }
}
