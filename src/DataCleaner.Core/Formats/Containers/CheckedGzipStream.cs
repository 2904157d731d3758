using System.IO.Compression;

namespace DataCleaner.Formats.Containers;

/// <summary>
/// Unpacks gzip and fails if it is cut short, where <see cref="GZipStream"/> just ends. At the end it feeds the
/// decoder one more tiny member, which comes out right only if every member before it was whole.
/// </summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private const int TailBytes = 4096,
        SmallestGzip = 20;

    private readonly Stream _file;
    private readonly BorrowedStream _packed;
    private readonly ZeroWatch _watched;
    private readonly GZipStream _gzip;
    private long _unpacked;
    private bool _isWhole;

    public CheckedGzipStream(Stream file, BorrowedStream packed)
    {
        _file = file;
        _packed = packed;
        _watched = new ZeroWatch(packed);
        _gzip = new GZipStream(_watched, CompressionMode.Decompress);
    }

    private static byte[] Probe => "whole"u8.ToArray();

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = _gzip.Read(buffer, offset, count);
        _unpacked += read;

        // A decoder that stops by itself, in zeros, has checked its last member.
        _isWhole =
            _isWhole
            || (read == 0 && (_watched.IsInZeros ? _watched.OnlyZerosFollow() : UnpacksProbe() || EndsWithOwnLength()));
        return read > 0 || _isWhole ? read : throw new InvalidDataException("The file ends in the middle of its data.");
    }

    protected override void Dispose(bool disposing)
    {
        _gzip.Dispose();
        _watched.Dispose();
        base.Dispose(disposing);
    }

    private bool UnpacksProbe()
    {
        using var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionMode.Compress))
            packer.Write(Probe, 0, Probe.Length);
        _packed.PutInFront(member.ToArray());
        byte[] unpacked = new byte[Probe.Length + 1];
        try
        {
            return unpacked.AsSpan(0, _gzip.Read(unpacked, 0, unpacked.Length)).SequenceEqual(Probe);
        }
        catch (InvalidDataException)
        {
            throw new InvalidDataException("The file ends in the middle of its data.");
        }
    }

    /// <summary>
    /// For a decoder that stops after one member, as that of .NET Framework does: the trailer must be the file's last.
    /// </summary>
    private bool EndsWithOwnLength()
    {
        if (!_file.CanSeek || _file.Position < _file.Length || _file.Length < SmallestGzip)
            return false;
        _file.Position = Math.Max(0, _file.Length - TailBytes);
        byte[] tail = new BinaryReader(_file).ReadBytes(TailBytes);
        for (int end = tail.Length; end >= 4; end--)
        {
            if (BitConverter.ToUInt32(tail, end - 4) == (uint)_unpacked)
                return true;
            if (tail[end - 1] != 0)
                break;
        }
        return false;
    }
}
