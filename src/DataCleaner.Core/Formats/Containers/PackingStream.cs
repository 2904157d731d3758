using System.IO.Compression;

namespace DataCleaner.Formats.Containers;

/// <summary>
/// Deflates what is written to it, and takes its CRC-32. One block is packed on another thread while the next is
/// filled, since packing XML takes about as long as making it.
/// </summary>
internal sealed class PackingStream : Stream
{
    private const int BlockBytes = 512 << 10;

    private readonly Action<byte[], int> _emit;
    private readonly MemoryStream _packed = new();
    private readonly DeflateStream _deflate;
    private byte[] _filling = new byte[4 << 10],
        _spare = [];
    private int _filled;
    private long _length;
    private uint _crc = uint.MaxValue;
    private Task _packing = Task.CompletedTask;

    /// <param name="emit">Receives the packed bytes, on the thread that writes.</param>
    public PackingStream(Action<byte[], int> emit)
    {
        _emit = emit;
        _deflate = NewDeflate(_packed);
    }

    /// <summary>Known after <see cref="Finish"/>.</summary>
    public uint Crc => ~_crc;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    /// <summary>Before packing.</summary>
    public override long Length => _length;

    public override long Position
    {
        get => _length;
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        for (_length += count; count > 0;)
        {
            if (_filled == BlockBytes)
                PackBlock();
            if (_filled == _filling.Length)
                Array.Resize(ref _filling, BlockBytes);
            int taken = Math.Min(count, _filling.Length - _filled);
            Buffer.BlockCopy(buffer, offset, _filling, _filled, taken);
            (_filled, offset, count) = (_filled + taken, offset + taken, count - taken);
        }
    }

    /// <summary>Packs the rest. Closing the stream does not, so that a failure writes nothing more.</summary>
    public void Finish()
    {
        _packing.GetAwaiter().GetResult();
        _crc = CheckedZipStream.Update(_crc, _filling.AsSpan(0, _filled));
        _deflate.Write(_filling, 0, _filled);
        _deflate.Dispose();

        // Some runtimes give no bytes for no input, which is not valid.
        if (_length == 0 && _packed.Length == 0)
            _packed.Write([3, 0], 0, 2);
        Emit();
    }

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    /// <summary>
    /// The usual level takes several times as long as making the XML. From .NET 9 on, the fastest doubles the size
    /// of a sheet, so the next one is asked for, through a class that our targets cannot name.
    /// </summary>
    private static DeflateStream NewDeflate(Stream target)
    {
        const int SecondFastest = 2;
        Type? type = typeof(DeflateStream).Assembly.GetType("System.IO.Compression.ZLibCompressionOptions");
        if (type is null)
            return new DeflateStream(target, CompressionLevel.Fastest, leaveOpen: true);
        object options = Activator.CreateInstance(type)!;
        type.GetProperty("CompressionLevel")!.SetValue(options, SecondFastest);
        return (DeflateStream)Activator.CreateInstance(typeof(DeflateStream), target, options, true)!;
    }

    private void PackBlock()
    {
        _crc = CheckedZipStream.Update(_crc, _filling.AsSpan(0, _filled));
        _packing.GetAwaiter().GetResult();
        Emit();
        (byte[] full, int count) = (_filling, _filled);
        (_filling, _spare, _filled) = (_spare, full, 0);
        _packing = Task.Run(() => _deflate.Write(full, 0, count));
    }

    private void Emit()
    {
        _emit(_packed.GetBuffer(), (int)_packed.Length);
        _packed.SetLength(0);
    }
}
