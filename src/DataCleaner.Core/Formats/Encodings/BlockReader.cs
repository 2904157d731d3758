using DataCleaner.Text;

namespace DataCleaner.Formats.Encodings;

/// <summary>
/// Cuts a stream into blocks that can be decoded independently. A block ends at a line break if it has one. That is
/// probably the end of a record, which <see cref="RecordJoiner"/> confirms or corrects.
/// </summary>
internal sealed class BlockReader(Stream stream, int blockSize) : IDisposable
{
    private readonly ByteBuffer _pending = new();
    private int _pendingStart;
    private bool _streamEnded;

    /// <summary>Whether the last block has been handed out.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>The start of the stream, without consuming it.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        Fill(_pending, count);
        return _pending.Span;
    }

    public void Skip(int count) => _pendingStart += count;

    /// <summary>Replaces the contents of <paramref name="block"/> with the next bytes.</summary>
    public void Read(ByteBuffer block, Transcoder transcoder)
    {
        block.Clear();
        for (int size = blockSize; ; size *= 2)
        {
            int waiting = Math.Min(_pending.Length - _pendingStart, size - block.Length);
            block.Append(_pending.Span.Slice(_pendingStart, waiting));
            _pendingStart += waiting;
            Fill(block, size);
            IsFinished = _streamEnded && _pendingStart == _pending.Length;
            if (IsFinished)
                return;
            if (transcoder.FindCut(block.Span) is > 0 and int cut)
            {
                PutBack(block.Span[cut..]);
                block.Length = cut;
                return;
            }
        }
    }

    public void Dispose()
    {
        _pending.Dispose();
        stream.Dispose();
    }

    private void PutBack(ReadOnlySpan<byte> tail)
    {
        if (_pendingStart < _pending.Length)
        {
            _pendingStart -= tail.Length;
            return;
        }
        _pending.Clear();
        _pendingStart = 0;
        _pending.Append(tail);
    }

    private void Fill(ByteBuffer target, int size)
    {
        while (target.Length < size && !_streamEnded)
        {
            target.Reserve(size - target.Length);
            int count = stream.Read(target.Bytes, target.Length, size - target.Length);
            target.Length += count;
            _streamEnded = count == 0;
        }
    }
}
