using System.Runtime.InteropServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace DataCleaner.Text;

/// <summary>
/// Compares 64 bytes at a time and answers with one bit for each. Uses the widest vectors that the
/// processor has (Arm's are 128 bits), and 64-bit arithmetic on the target that has none.
/// </summary>
internal static unsafe class Bits
{
    public const int Width = 64;

    /// <summary>Copies <see cref="Width"/> bytes.</summary>
    [MethodImpl(Inline)]
    public static void Copy(byte* source, byte* target) => *(Block*)target = *(Block*)source;

    /// <summary>The bits under position <paramref name="count"/>; all of them from 64 up.</summary>
    [MethodImpl(Inline)]
    public static ulong Below(int count) => count >= Width ? ulong.MaxValue : (1UL << count) - 1;

    /// <summary>Asks for memory that will soon be read, so that many waits can overlap.</summary>
    [MethodImpl(Inline)]
    public static void Prefetch<T>(ref T word)
    {
#if NET
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(ref word));
#else
        _ = word;
#endif
    }

    /// <summary>
    /// Sets each bit that has an odd number of set bits at or below it. Given the quotes, this marks the text inside
    /// them.
    /// </summary>
    [MethodImpl(Inline)]
    public static ulong PrefixXor(ulong bits)
    {
#if NET
        if (Pclmulqdq.IsSupported)
        {
            return Pclmulqdq
                .CarrylessMultiply(Vector128.CreateScalarUnsafe(bits), Vector128<ulong>.AllBitsSet, 0)
                .ToScalar();
        }
#endif
        bits ^= bits << 1;
        bits ^= bits << 2;
        bits ^= bits << 4;
        bits ^= bits << 8;
        bits ^= bits << 16;
        return bits ^ (bits << 32);
    }

    /// <summary>Widens numbers of one or two bytes, and adds to each, as far as whole vectors go.</summary>
    /// <returns>How many numbers it converted.</returns>
    [MethodImpl(Inline)]
    public static int Widen(byte* source, int width, int* target, int count, int plus)
    {
        int done = 0;
#if NET
        for (; Avx2.IsSupported && width is 1 or 2 && done + 8 <= count; done += 8)
        {
            Vector256<int> numbers =
                width == 1
                    ? Avx2.ConvertToVector256Int32(source + done)
                    : Avx2.ConvertToVector256Int32((ushort*)source + done);
            (numbers + Vector256.Create(plus)).Store(target + done);
        }
#else
        _ = ((nint)source, width, (nint)target, count, plus);
#endif
        return done;
    }

    /// <summary>The bytes from one value to another, both included.</summary>
    [MethodImpl(Inline)]
    public static ulong Between(byte* bytes, byte least, byte most) =>
        AtLeast(bytes, least) & ~AtLeast(bytes, (byte)(most + 1));

#if NET
    /// <summary>Whether a vector comparison is cheap enough to be worth using even for a dozen bytes.</summary>
    public const bool HasVectors = true;

    [MethodImpl(Inline)]
    public static int Count(ulong bits) => BitOperations.PopCount(bits);

    [MethodImpl(Inline)]
    public static int Lowest(ulong bits) => BitOperations.TrailingZeroCount(bits);

    [MethodImpl(Inline)]
    public static int Highest(ulong bits) => BitOperations.Log2(bits);

    [MethodImpl(Inline)]
    public static ulong Equal(byte* bytes, byte value)
    {
        if (Vector512.IsHardwareAccelerated)
            return Vector512.Equals(Vector512.Load(bytes), Vector512.Create(value)).ExtractMostSignificantBits();
        return Equal32(bytes, value) | ((ulong)Equal32(bytes + 32, value) << 32);
    }

    [MethodImpl(Inline)]
    public static ulong AtLeast(byte* bytes, byte value)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return Vector512
                .GreaterThanOrEqual(Vector512.Load(bytes), Vector512.Create(value))
                .ExtractMostSignificantBits();
        }

        return AtLeast32(bytes, value) | ((ulong)AtLeast32(bytes + 32, value) << 32);
    }

    [MethodImpl(Inline)]
    private static uint Equal32(byte* bytes, byte value)
    {
        if (Vector256.IsHardwareAccelerated)
            return Vector256.Equals(Vector256.Load(bytes), Vector256.Create(value)).ExtractMostSignificantBits();
        var wanted = Vector128.Create(value);
        return Vector128.Equals(Vector128.Load(bytes), wanted).ExtractMostSignificantBits()
            | (Vector128.Equals(Vector128.Load(bytes + 16), wanted).ExtractMostSignificantBits() << 16);
    }

    [MethodImpl(Inline)]
    private static uint AtLeast32(byte* bytes, byte value)
    {
        if (Vector256.IsHardwareAccelerated)
        {
            return Vector256
                .GreaterThanOrEqual(Vector256.Load(bytes), Vector256.Create(value))
                .ExtractMostSignificantBits();
        }

        var least = Vector128.Create(value);
        return Vector128.GreaterThanOrEqual(Vector128.Load(bytes), least).ExtractMostSignificantBits()
            | (Vector128.GreaterThanOrEqual(Vector128.Load(bytes + 16), least).ExtractMostSignificantBits() << 16);
    }
#else
    public const bool HasVectors = false;

    private const ulong EachByte = 0x0101010101010101,
        TopBits = 0x8080808080808080;

    public static int Count(ulong bits)
    {
        bits -= (bits >> 1) & 0x5555555555555555;
        bits = (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
        return (int)((((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * EachByte) >> 56);
    }

    public static int Lowest(ulong bits) => Count(~bits & (bits - 1));

    public static int Highest(ulong bits)
    {
        for (int shift = 1; shift < Width; shift *= 2)
            bits |= bits >> shift;
        return Count(bits) - 1;
    }

    public static ulong Equal(byte* bytes, byte value)
    {
        ulong found = 0,
            wanted = EachByte * value;
        for (int word = 0; word < 8; word++)
        {
            ulong difference = ((ulong*)bytes)[word] ^ wanted;
            found |= GatherTopBits(~(((difference & ~TopBits) + ~TopBits) | difference)) << (word * 8);
        }
        return found;
    }

    public static ulong AtLeast(byte* bytes, byte value)
    {
        ulong found = 0,
            lowSeven = (EachByte * value) & ~TopBits;
        for (int word = 0; word < 8; word++)
        {
            ulong eight = ((ulong*)bytes)[word],
                reaches = (eight | TopBits) - lowSeven;
            found |= GatherTopBits(value < 0x80 ? reaches | eight : reaches & eight) << (word * 8);
        }
        return found;
    }

    private static ulong GatherTopBits(ulong eight) => ((eight & TopBits) * 0x0002040810204081) >> 56;
#endif

    [StructLayout(LayoutKind.Sequential, Size = Width)]
    private struct Block;
}
