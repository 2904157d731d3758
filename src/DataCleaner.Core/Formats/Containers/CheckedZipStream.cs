using System.IO.Compression;
using System.Reflection;

namespace DataCleaner.Formats.Containers;

/// <summary>Reads a zip member and checks its length and CRC-32, which <see cref="ZipArchive"/> does not.</summary>
internal sealed class CheckedZipStream(ZipArchiveEntry entry) : ForwardStream
{
    private static readonly uint[] Table = MakeTable();

    private readonly Stream _member = entry.Open();
    private uint _crc = uint.MaxValue;
    private long _length;

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = _member.Read(buffer, offset, count);
        _crc = Update(_crc, buffer.AsSpan(offset, read));
        _length += read;
        if (read == 0 && (_length != entry.Length || (StoredCrc() is { } stored && stored != ~_crc)))
            throw new InvalidDataException($"'{entry.FullName}' does not match its checksum.");
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        _member.Dispose();
        base.Dispose(disposing);
    }

    // netstandard2.0 has no Crc32 property; .NET Framework keeps the value in a field.
    private uint? StoredCrc() =>
        (
            typeof(ZipArchiveEntry).GetProperty("Crc32")?.GetValue(entry)
            ?? typeof(ZipArchiveEntry)
                .GetField("_crc32", BindingFlags.Instance | BindingFlags.NonPublic)
                ?.GetValue(entry)
        ) as uint?;

    /// <summary>Eight bytes to a step, each looked up in its own table.</summary>
    [MethodImpl(Hot)]
    public static uint Update(uint crc, ReadOnlySpan<byte> bytes)
    {
        uint[] table = Table;
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            crc =
                table[0x700 + (byte)(bytes[0] ^ crc)]
                ^ table[0x600 + (byte)(bytes[1] ^ (crc >> 8))]
                ^ table[0x500 + (byte)(bytes[2] ^ (crc >> 16))]
                ^ table[0x400 + (byte)(bytes[3] ^ (crc >> 24))]
                ^ table[0x300 + bytes[4]]
                ^ table[0x200 + bytes[5]]
                ^ table[0x100 + bytes[6]]
                ^ table[bytes[7]];
        }
        foreach (byte value in bytes)
            crc = table[(byte)(value ^ crc)] ^ (crc >> 8);
        return crc;
    }

    private static uint[] MakeTable()
    {
        uint[] table = new uint[0x800];
        for (uint index = 0; index < table.Length; index++)
        {
            uint crc = index < 0x100 ? index : table[index - 0x100];
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            table[index] = crc;
        }
        return table;
    }
}
