namespace DataCleaner.Storage;

/// <summary>
/// Sorts entries into parts by a hash, so that each part can later be held by itself, mostly in the cache. Past the
/// budget, full pages go to a temporary file. Within a part the order is kept.
/// </summary>
internal sealed class Partitions(ISpillOwner owner, long? budget = null)
{
    private const int Parts = 256,
        FirstPage = 256,
        FullPage = 32 << 10,
        LeastForThreads = 1 << 20;

    private readonly SpillFile _file = owner.NewSpillFile();
    private readonly long _budget = budget ?? owner.MemoryBudget;
    private readonly Part[] _parts = new Part[Parts];
    private long _heldBytes;

    /// <summary>The bytes of all the entries.</summary>
    public long Length { get; private set; }

    /// <summary>Room for an entry. One thread adds at a time.</summary>
    [MethodImpl(Inline)]
    public Span<byte> Reserve(ulong hash, int length)
    {
        ref Part part = ref _parts[hash >> 56];
        if (part.Open is null || part.Used + length > part.Open.Length)
            TurnPage(ref part, length);
        (part.Used, Length) = (part.Used + length, Length + length);
        return part.Open.AsSpan(part.Used - length, length);
    }

    /// <summary>Hands over each part's pages, on every core, and gives them up. They can be gone through more than once.</summary>
    /// <param name="makeWorker">Called once for each thread, so that it can reuse its tables.</param>
    public void Drain(Func<Action<IEnumerable<ArraySegment<byte>>>> makeWorker)
    {
        int next = -1,
            threads = Length < LeastForThreads
                ? 1
                : (int)Math.Max(1, Math.Min(Environment.ProcessorCount, _budget / (Length / Parts)));
        Threads.For(
            threads,
            _ =>
            {
                Action<IEnumerable<ArraySegment<byte>>> work = makeWorker();
                for (int index; (index = Interlocked.Increment(ref next)) < Parts;)
                {
                    owner.Cancellation.ThrowIfCancellationRequested();
                    if (_parts[index] is { Open: not null } part)
                        work(_file.Read([.. part.Closed ?? [], new Page(part.Open, 0, part.Used)]));
                    _parts[index] = default;
                }
            },
            owner.Cancellation
        );
        _file.Dispose();
    }

    private void TurnPage(ref Part part, int length)
    {
        bool spills = _heldBytes > _budget;
        if (part.Used > 0)
            (part.Closed ??= []).Add(spills ? _file.Write(part.Open!, part.Used) : new Page(part.Open, 0, part.Used));
        _heldBytes += spills ? 0 : part.Used;
        int size = Math.Max(length, Math.Min(FullPage, (part.Open?.Length * 4) ?? FirstPage));
        part.Open = spills && part.Open?.Length == size ? part.Open : new byte[size];
        part.Used = 0;
    }

    private struct Part
    {
        public byte[]? Open;
        public int Used;
        public List<Page>? Closed;
    }
}
