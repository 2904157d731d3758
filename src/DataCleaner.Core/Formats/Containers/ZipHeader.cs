using System.Buffers.Binary;

namespace DataCleaner.Formats.Containers;

/// <summary>What a zip says about one member, both before its data and in the directory.</summary>
/// <param name="Name">As the zip spells it.</param>
/// <param name="Time">The DOS time and date.</param>
internal sealed record ZipHeader(byte[] Name, int Flags, int Method, uint Time)
{
    public const int LocalBytes = 30,
        Deflate = 8,
        SizesFollow = 8,
        NameIsUtf8 = 0x800;

    private const ushort Plain = 20,
        Zip64 = 45;

    public uint Crc { get; init; }

    public long PackedLength { get; init; }

    public long Length { get; init; }

    /// <summary>Where the local header starts.</summary>
    public long Offset { get; init; }

    public bool IsHuge => Math.Max(PackedLength, Length) >= uint.MaxValue;

    /// <param name="entry">The fixed part of a directory entry.</param>
    public static ZipHeader Parse(byte[] entry, byte[] name, byte[] extra)
    {
        int Short(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at));
        uint Word(int at) => BinaryPrimitives.ReadUInt32LittleEndian(entry.AsSpan(at));

        // A number that does not fit in 32 bits is stored in the extra field that has the tag 1.
        int next = 0;
        while (next + 4 <= extra.Length && Short(extra, next) != 1)
            next += 4 + Short(extra, next + 2);
        next -= 4;
        long Wide(int at) =>
            Word(at) == uint.MaxValue && (next += 8) + 8 <= extra.Length
                ? BinaryPrimitives.ReadInt64LittleEndian(extra.AsSpan(next))
                : Word(at);
        return new ZipHeader(name, Short(entry, 8), Short(entry, 10), Word(12))
        {
            Crc = Word(16),
            Length = Wide(24),
            PackedLength = Wide(20),
            Offset = Wide(42),
        };
    }

    /// <summary>Always of the same length. The sizes of a huge member follow its data instead.</summary>
    public void WriteLocal(BinaryWriter target)
    {
        target.Write(0x04034B50);
        WriteShared(target, IsHuge ? this with { Crc = 0, PackedLength = 0, Length = 0 } : this, IsHuge);
        target.Write((ushort)0);
        target.Write(Name);
    }

    public void WriteTrailer(BinaryWriter target)
    {
        if (!IsHuge)
            return;
        target.Write(0x08074B50);
        target.Write(Crc);
        target.Write(PackedLength);
        target.Write(Length);
    }

    public void WriteEntry(BinaryWriter target)
    {
        long[] wide = [.. new[] { Length, PackedLength, Offset }.Where(number => number >= uint.MaxValue)];
        target.Write(0x02014B50);
        target.Write(Zip64);
        WriteShared(target, this, wide.Length > 0);
        target.Write((ushort)(wide.Length == 0 ? 0 : 4 + (8 * wide.Length)));

        // No comment, the first disk, and no attributes.
        target.Write(new byte[10]);
        target.Write(Narrow(Offset));
        target.Write(Name);
        if (wide.Length > 0)
            target.Write(1 | (8 * wide.Length << 16));
        foreach (long number in wide)
            target.Write(number);
    }

    public static uint Narrow(long number) => (uint)Math.Min(number, uint.MaxValue);

    private void WriteShared(BinaryWriter target, ZipHeader sizes, bool isWide)
    {
        target.Write(isWide ? Zip64 : Plain);
        target.Write((ushort)(IsHuge ? Flags | SizesFollow : Flags & ~SizesFollow));
        target.Write((ushort)Method);
        target.Write(Time);
        target.Write(sizes.Crc);
        target.Write(Narrow(sizes.PackedLength));
        target.Write(Narrow(sizes.Length));
        target.Write((ushort)Name.Length);
    }
}
