using System.Buffers.Binary;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>Takes bytes from a part of an array. A file may give any length, so each is checked.</summary>
internal struct ByteReader(byte[] bytes, int start, int end)
{
    public readonly byte[] Bytes => bytes;

    public int At { get; private set; } = start;

    public readonly int Left => end - At;

    [MethodImpl(Inline)]
    public ReadOnlySpan<byte> Take(long count)
    {
        if ((ulong)count > (ulong)Left)
            throw Damage.TooShort();
        At += (int)count;
        return new ReadOnlySpan<byte>(bytes, At - (int)count, (int)count);
    }

    /// <summary>Takes bytes, to be read by themselves.</summary>
    public ByteReader Part(long count) => new(bytes, At, At + Take(count).Length);

    public byte Byte() => Take(1)[0];

    [MethodImpl(Inline)]
    public int Int32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    /// <summary>Seven bits to a byte.</summary>
    public ulong Unsigned()
    {
        ulong number = 0;
        for (int shift = 0; shift < 64; shift += 7)
        {
            byte next = Byte();
            number |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
                return number;
        }
        throw Damage.Of("a number is too long");
    }

    /// <summary>As <see cref="Unsigned"/>, with the sign in the lowest bit.</summary>
    public long Signed()
    {
        ulong zigzag = Unsigned();
        return (long)(zigzag >> 1) ^ -(long)(zigzag & 1);
    }
}

/// <summary>
/// The failures of a file that breaks the format's rules. Each message ends a sentence about the file.
/// </summary>
internal static class Damage
{
    public static InvalidDataException Of(string fault) => new(fault);

    public static EndOfStreamException TooShort() => new("a part of it is shorter than it says");

    [MethodImpl(Inline)]
    public static void Unless(bool holds, string fault)
    {
        if (!holds)
            throw Of(fault);
    }
}

/// <summary>A file that may be sound, but is beyond this reader. The message follows the file's name.</summary>
internal sealed class UnreadableException(ErrorId id, string message) : Exception(message)
{
    public ErrorId Id { get; } = id;
}
