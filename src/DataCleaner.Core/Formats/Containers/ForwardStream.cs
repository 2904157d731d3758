namespace DataCleaner.Formats.Containers;

/// <summary>A stream that can only be read, from start to end.</summary>
internal abstract class ForwardStream : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

/// <summary>Reads a stream that it does not own, after any bytes that are put in front of it.</summary>
internal sealed class BorrowedStream(Stream source) : ForwardStream
{
    private MemoryStream? _front;

    public void PutInFront(byte[] bytes) => _front = new MemoryStream(bytes);

    public override int Read(byte[] buffer, int offset, int count) =>
        _front?.Read(buffer, offset, count) is > 0 and int read ? read : source.Read(buffer, offset, count);
}
