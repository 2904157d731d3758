using System.Buffers.Binary;
using DataCleaner.Storage;

namespace DataCleaner.Formats.Containers;

/// <summary>Writes a zip. Unlike <c>ZipArchive</c>, it can copy a member without unpacking it.</summary>
internal sealed class ZipWriter(AtomicFile file, CancellationToken cancellation)
{
    private const int BufferBytes = 128 << 10;

    private readonly List<ZipHeader> _members = [];
    private readonly byte[] _buffer = new byte[BufferBytes];
    private long _position;

    /// <exception cref="InvalidDataException">The member is not where its header says.</exception>
    public void Copy(Stream zip, ZipHeader member)
    {
        zip.Position = Math.Min(Math.Max(member.Offset, 0), zip.Length);
        byte[] local = new BinaryReader(zip).ReadBytes(ZipHeader.LocalBytes);
        if (local is not { Length: ZipHeader.LocalBytes } or not [0x50, 0x4B, 3, 4, ..] || member.PackedLength < 0)
            throw new InvalidDataException("One of its parts is not where its directory says.");
        int At(int offset) => BinaryPrimitives.ReadUInt16LittleEndian(local.AsSpan(offset));
        zip.Position += At(26) + At(28);

        member = member with { Offset = _position };
        Write(member.WriteLocal);
        for (long left = member.PackedLength; left > 0;)
        {
            int read = zip.Read(_buffer, 0, (int)Math.Min(left, BufferBytes));
            Write(_buffer, read > 0 ? read : throw new InvalidDataException("One of its parts is incomplete."));
            left -= read;
        }
        End(member);
    }

    /// <param name="member">Gives the name and the time.</param>
    /// <param name="write">Writes the member's content. It may close the stream.</param>
    public void Add(ZipHeader member, Action<Stream> write)
    {
        member = new ZipHeader(member.Name, member.Flags & ZipHeader.NameIsUtf8, ZipHeader.Deflate, member.Time)
        {
            Offset = _position,
        };
        Write(member.WriteLocal);
        long start = _position;
        using var packed = new PackingStream(Write);
        write(packed);
        packed.Finish();
        member = member with { Crc = packed.Crc, Length = packed.Length, PackedLength = _position - start };
        file.Overwrite(member.Offset, BytesOf(member.WriteLocal));
        End(member);
    }

    /// <summary>Writes the directory.</summary>
    public void Finish()
    {
        long start = _position;
        Write(target => _members.ForEach(member => member.WriteEntry(target)));
        long end = _position;
        Write(target =>
        {
            if (end >= uint.MaxValue || _members.Count >= ushort.MaxValue)
                WriteWideEnd(target, start, end);
            ushort count = (ushort)Math.Min(_members.Count, ushort.MaxValue);
            target.Write(0x06054B50L);
            target.Write(count);
            target.Write(count);
            target.Write(ZipHeader.Narrow(end - start));
            target.Write(ZipHeader.Narrow(start));
            target.Write((ushort)0);
        });
    }

    private static byte[] BytesOf(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var target = new BinaryWriter(bytes);
        write(target);
        return bytes.ToArray();
    }

    private void WriteWideEnd(BinaryWriter target, long start, long end)
    {
        const long RecordBytes = 44;
        const int Versions = 45 | (45 << 16);
        target.Write(0x06064B50);
        target.Write(RecordBytes);
        target.Write(Versions);
        foreach (long number in new[] { 0, _members.Count, _members.Count, end - start, start, 0x07064B50, end })
            target.Write(number);
        target.Write(1);
    }

    private void End(ZipHeader member)
    {
        if (member.IsHuge)
            Write(member.WriteTrailer);
        _members.Add(member);
    }

    private void Write(Action<BinaryWriter> write)
    {
        byte[] bytes = BytesOf(write);
        Write(bytes, bytes.Length);
    }

    private void Write(byte[] bytes, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        file.Write(bytes, count);
        _position += count;
    }
}
