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
        _deflate = new DeflateStream(_packed, CompressionLevel.Optimal, leaveOpen: true);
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
        Pack(_filling, _filled);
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

    private void PackBlock()
    {
        _packing.GetAwaiter().GetResult();
        Emit();
        (byte[] full, int count) = (_filling, _filled);
        (_filling, _spare, _filled) = (_spare, full, 0);
        _packing = Task.Run(() => Pack(full, count));
    }

    private void Pack(byte[] bytes, int count)
    {
        _crc = CheckedZipStream.Update(_crc, bytes.AsSpan(0, count));
        _deflate.Write(bytes, 0, count);
    }

    private void Emit()
    {
        _emit(_packed.GetBuffer(), (int)_packed.Length);
        _packed.SetLength(0);
    }
}
