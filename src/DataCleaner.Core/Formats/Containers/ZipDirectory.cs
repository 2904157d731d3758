using System.Buffers.Binary;

namespace DataCleaner.Formats.Containers;

/// <summary>How a zip's member is compressed, which <c>ZipArchive</c> does not expose.</summary>
internal readonly record struct Packing(bool IsEncrypted, int Method)
{
    public const int Deflate64 = 9;

    /// <summary>Null for the methods that every runtime unpacks, and for a number that names none.</summary>
    public string? MethodName =>
        Method switch
        {
            1 => "Shrink",
            6 => "Implode",
            Deflate64 => "Deflate64",
            12 => "bzip2",
            14 => "LZMA",
            93 => "Zstandard",
            95 => "xz",
            98 => "PPMd",
            _ => null,
        };
}

/// <summary>Reads the central directory of a zip that <c>ZipArchive</c> has accepted.</summary>
internal static class ZipDirectory
{
    private const int EndBytes = 22,
        EntryBytes = 46,
        LocatorBytes = 20;

    /// <summary>
    /// Each member's packing, in the order of <c>ZipArchive.Entries</c>, as far as the directory is whole.
    /// </summary>
    public static List<Packing> Read(Stream file) =>
        Headers(file).ConvertAll(header => new Packing((header.Flags & 1) != 0, header.Method));

    public static List<ZipHeader> Headers(Stream file)
    {
        var members = new List<ZipHeader>();
        var reader = new BinaryReader(file);
        file.Position = Math.Max(0, file.Length - ushort.MaxValue - EndBytes - LocatorBytes);
        ReadOnlySpan<byte> tail = reader.ReadBytes((int)(file.Length - file.Position));
        int end = tail[..Math.Max(0, tail.Length - EndBytes + 4)].LastIndexOf("PK\u0005\u0006"u8);
        if (end < 0)
            return members;
        long start = BinaryPrimitives.ReadUInt32LittleEndian(tail[(end + 16)..]);
        if (start == uint.MaxValue && end >= LocatorBytes)
        {
            file.Position = BinaryPrimitives.ReadInt64LittleEndian(tail[(end - 12)..]) + 48;
            start = reader.ReadInt64();
        }

        for (
            file.Position = start;
            reader.ReadBytes(EntryBytes) is { Length: EntryBytes } entry and [0x50, 0x4B, 1, 2, ..];

        )
        {
            int At(int offset) => BinaryPrimitives.ReadUInt16LittleEndian(entry.AsSpan(offset));
            members.Add(ZipHeader.Parse(entry, reader.ReadBytes(At(28)), reader.ReadBytes(At(30))));
            file.Position += At(32);
        }
        return members;
    }
}
