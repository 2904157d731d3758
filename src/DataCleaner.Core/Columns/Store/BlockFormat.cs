using System.Runtime.InteropServices;
using DataCleaner.Text;

namespace DataCleaner.Columns.Store;

/// <summary>Some numbers that are not negative, each in 0, 1, 2 or 4 bytes. With 0 bytes they are all zero.</summary>
internal readonly record struct PackedNumbers(int Start, int Width)
{
    /// <param name="most">No number is greater.</param>
    [MethodImpl(Hot)]
    public static unsafe PackedNumbers Write(ReadOnlySpan<int> numbers, int most, ByteBuffer target)
    {
        int width =
            most == 0 ? 0
            : most <= byte.MaxValue ? 1
            : most <= ushort.MaxValue ? 2
            : 4;
        // Each is written whole, and the next overwrites its high bytes.
        fixed (byte* start = target.Reserve((numbers.Length * width) + sizeof(int)))
        {
            byte* next = start;
            foreach (int number in width == 0 ? [] : numbers)
            {
                *(int*)next = number;
                next += width;
            }
        }
        target.Length += numbers.Length * width;
        return new(target.Length - (numbers.Length * width), width);
    }

    public int At(ArraySegment<byte> bytes, int nth) =>
        MemoryMarshal.Read<int>(bytes.AsSpan(Start + (nth * Width))) & (int)Bits.Below(8 * Width);

    /// <summary>Reads up to four bytes past the last number, so the bytes need some slack.</summary>
    [MethodImpl(Hot)]
    public unsafe void Read(ArraySegment<byte> bytes, Span<int> numbers, int plus = 0)
    {
        int mask = (int)Bits.Below(8 * Width);
        fixed (byte* start = &bytes.Array![bytes.Offset + Start])
        fixed (int* target = numbers)
        {
            int nth = Bits.Widen(start, Width, target, numbers.Length, plus);
            for (byte* next = start + (nth * Width); nth < numbers.Length; nth++, next += Width)
                target[nth] = (*(int*)next & mask) + plus;
        }
    }
}

/// <summary>Where one field's cells lie in the bytes of a block. A block starts with a list of these.</summary>
/// <param name="Codes">For each record, its id plus <see cref="IdOffset"/>.</param>
/// <param name="Lengths">For each record, how many bytes of the text are its own.</param>
/// <param name="Text">Where the loose values start, end to end.</param>
internal readonly record struct Chunk(PackedNumbers Codes, PackedNumbers Lengths, int Text)
{
    public const int Size = 5 * sizeof(int),
        IdOffset = -Block.Empty;
}
