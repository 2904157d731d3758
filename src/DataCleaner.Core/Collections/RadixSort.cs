namespace DataCleaner.Collections;

/// <summary>
/// Sorts numbers in linear time. Array.Sort takes several times as long on a field's values, and .NET compiles it
/// again for each pair of types.
/// </summary>
internal static class RadixSort
{
    /// <summary>The indexes of the keys, from that of the least to that of the greatest. Equal keys keep their order.</summary>
    [MethodImpl(Hot)]
    public static int[] Order(ReadOnlySpan<ulong> keys)
    {
        int[] order = new int[keys.Length],
            spare = new int[keys.Length],
            starts = new int[byte.MaxValue + 2];
        (ulong varying, bool isSorted) = (0, true);
        for (int index = 1; index < keys.Length; index++)
        {
            order[index] = index;
            varying |= keys[index] ^ keys[0];
            isSorted &= keys[index - 1] <= keys[index];
        }

        for (int shift = 0; shift < 64 && !isSorted; shift += 8)
        {
            if ((byte)(varying >> shift) == 0)
                continue;

            Array.Clear(starts, 0, starts.Length);
            foreach (ulong key in keys)
                starts[(byte)(key >> shift) + 1]++;
            for (int digit = 1; digit < starts.Length; digit++)
                starts[digit] += starts[digit - 1];
            foreach (int index in order)
                spare[starts[(byte)(keys[index] >> shift)]++] = index;
            (order, spare) = (spare, order);
        }
        return order;
    }

    /// <summary>A key that sorts as the number does. It must not be NaN.</summary>
    [MethodImpl(Inline)]
    public static ulong KeyOf(double number)
    {
        long bits = BitConverter.DoubleToInt64Bits(number);
        return (ulong)(bits ^ ((bits >> 63) | long.MinValue));
    }
}
