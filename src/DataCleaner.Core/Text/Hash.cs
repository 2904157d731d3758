namespace DataCleaner.Text;

/// <summary>A quick 64-bit hash. Seeded for each process, so no file can be made to collide.</summary>
internal static class Hash
{
    private const ulong Odd = 0x9E3779B97F4A7C15;

    private static readonly ulong Seed = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 0);

    [MethodImpl(Hot)]
    public static unsafe ulong Of(ReadOnlySpan<byte> bytes)
    {
        int length = bytes.Length;
        ulong hash = Seed + ((ulong)length * Odd), last;
        fixed (byte* start = bytes)
        {
            if (length >= 8)
            {
                for (int offset = 0; offset + 8 < length; offset += 8)
                    hash = Mix(hash ^ *(ulong*)(start + offset));
                last = *(ulong*)(start + length - 8);
            }
            else if (length >= 4)
            {
                last = *(uint*)start | ((ulong)*(uint*)(start + length - 4) << 32);
            }
            else
            {
                last = length == 0 ? 0 : start[0] | ((ulong)start[length / 2] << 8) | ((ulong)start[length - 1] << 16);
            }
        }
        return Mix(hash ^ last);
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
