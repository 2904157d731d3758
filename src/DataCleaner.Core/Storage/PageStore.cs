using DataCleaner.Text;

namespace DataCleaner.Storage;

/// <summary>Keeps runs of bytes: in memory up to a budget, and then in a temporary file. One thread adds; then any may read.</summary>
internal sealed class PageStore(ISpillOwner owner, long budget) : IDisposable
{
    // Pooled arrays of this size are reused by the next table, and cause no garbage collection.
    private const int SlabBytes = 4 << 20;

    private readonly SpillFile _file = owner.NewSpillFile();
    private readonly List<ByteBuffer> _slabs = [];
    private long _held;

    public Page Add(ByteBuffer bytes)
    {
        if (_held + bytes.Length > budget)
            return _file.Write(bytes.Bytes, bytes.Length);

        if (_slabs.Count == 0 || _slabs[^1].Length + bytes.Length + ByteBuffer.Slack > _slabs[^1].Bytes.Length)
        {
            _slabs.Add(new ByteBuffer());
            _slabs[^1].Reserve(_held == 0 ? bytes.Length : Math.Max(bytes.Length, SlabBytes - ByteBuffer.Slack));
        }
        _held += bytes.Length;
        _slabs[^1].Append(bytes.Span);
        return new(_slabs[^1].Bytes, _slabs[^1].Length - bytes.Length, bytes.Length);
    }

    /// <param name="buffer">Takes the bytes if they must come from the file.</param>
    public ArraySegment<byte> Read(Page page, ByteBuffer buffer) => _file.Read(page, buffer);

    public void Dispose()
    {
        _slabs.ForEach(slab => slab.Dispose());
        _file.Dispose();
    }
}
