using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks.Xml;

/// <summary>The bytes of an XML document that have been read and not yet used.</summary>
internal sealed class XmlWindow(Stream source, CancellationToken cancellation) : IDisposable
{
    private const int FirstSize = 64 << 10,
        MostWithoutProgress = 256 << 20;

    private int _end;
    private long _lastProgress;

    public byte[] Bytes { get; private set; } = new byte[FirstSize];

    public int Position { get; set; }

    public long BytesRead { get; private set; }

    public ReadOnlySpan<byte> Unused
    {
        [MethodImpl(Inline)]
        get => new(Bytes, Position, _end - Position);
    }

    public void NoteProgress() => _lastProgress = BytesRead;

    /// <summary>Reads on, keeping what is unused. False at the end of the document.</summary>
    public bool TryExtend()
    {
        cancellation.ThrowIfCancellationRequested();
        int kept = _end - Position;
        if (kept >= Limits.RecordBytes)
            throw new OversizeException("has a value or a tag of over 64 MiB");
        if (BytesRead - _lastProgress > MostWithoutProgress)
            throw new OversizeException("has over 256 MiB of XML with no row or string in it");
        byte[] target = kept == Bytes.Length ? new byte[kept * 4] : Bytes;
        Unused.CopyTo(target);
        (Bytes, Position, _end) = (target, 0, kept);

        // Filled to the brim, because a long tag is parsed again after each extension.
        while (_end < Bytes.Length && source.Read(Bytes, _end, Bytes.Length - _end) is > 0 and int read)
            _end += read;
        BytesRead += _end - kept;
        return _end > kept;
    }

    public void Extend()
    {
        if (!TryExtend())
            throw new InvalidDataException("Its XML is incomplete.");
    }

    /// <summary>How many unused bytes come before <paramref name="mark"/>, reading on until there is one.</summary>
    [MethodImpl(Hot)]
    public int Find(ReadOnlySpan<byte> mark)
    {
        int length;
        while ((length = mark.Length == 1 ? Unused.IndexOf(mark[0]) : Unused.IndexOf(mark)) < 0)
            Extend();
        return length;
    }

    public bool StartsWith(ReadOnlySpan<byte> mark)
    {
        if (Unused.Length < mark.Length)
            TryExtend();
        return Unused.StartsWith(mark);
    }

    public void SkipPast(ReadOnlySpan<byte> mark)
    {
        int length = Find(mark);
        Position += length + mark.Length;
    }

    public void SkipToEnd()
    {
        do
            Position = _end;
        while (TryExtend());
    }

    public void Dispose() => source.Dispose();
}
