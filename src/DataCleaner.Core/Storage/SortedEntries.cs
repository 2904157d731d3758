using DataCleaner.Collections;
using DataCleaner.Text;

namespace DataCleaner.Storage;

internal delegate int EntryOrder(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right);

/// <summary>Puts entries in order. Past the budget, sorted runs go to a temporary file and are merged on the way out.</summary>
/// <param name="order">It must tell any two entries apart, since they come in no fixed order.</param>
internal sealed class SortedEntries(ISpillOwner owner, EntryOrder order)
{
    private const int PageBytes = 64 << 10,
        BytesBesideEntry = 16;

    private readonly SpillFile _file = owner.NewSpillFile();
    private readonly List<byte[]> _pages = [];
    private readonly List<(int Page, int Start, int Length)> _held = [];
    private readonly List<List<Page>> _runs = [];
    private int _used;
    private long _heldBytes;

    /// <summary>By the first number, and then the second.</summary>
    public static int ByNumbers(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
        left.Number(0).CompareTo(right.Number(0)) is not 0 and int order
            ? order
            : left.Number(1).CompareTo(right.Number(1));

    /// <summary>Any thread may add.</summary>
    [MethodImpl(Hot)]
    public void Add(ReadOnlySpan<byte> entry)
    {
        lock (_held)
        {
            if (_pages.Count == 0 || _used + entry.Length > _pages[^1].Length)
            {
                _pages.Add(new byte[Math.Max(entry.Length, PageBytes)]);
                _used = 0;
            }
            entry.CopyTo(_pages[^1].AsSpan(_used));
            _held.Add((_pages.Count - 1, _used, entry.Length));
            _used += entry.Length;
            if ((_heldBytes += entry.Length + BytesBesideEntry) > owner.MemoryBudget)
                WriteRun();
        }
    }

    /// <summary>Each entry is valid until the next is asked for.</summary>
    public IEnumerable<ArraySegment<byte>> InOrder()
    {
        if (_runs.Count > 0 && _held.Count > 0)
            WriteRun();
        return _runs.Count == 0 ? SortHeld() : Merge();
    }

    private IEnumerable<ArraySegment<byte>> SortHeld()
    {
        CancellationToken cancellation = owner.Cancellation;

        [MethodImpl(Hot)]
        int Compare((int Page, int Start, int Length) left, (int Page, int Start, int Length) right)
        {
            cancellation.ThrowIfCancellationRequested();
            return order(
                _pages[left.Page].AsSpan(left.Start, left.Length),
                _pages[right.Page].AsSpan(right.Start, right.Length)
            );
        }

        try
        {
            _held.Sort(Compare);
        }
        catch (InvalidOperationException) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }
        return _held.Select(entry => new ArraySegment<byte>(_pages[entry.Page], entry.Start, entry.Length));
    }

    private void WriteRun()
    {
        var run = new List<Page>();
        using var page = new ByteBuffer();
        foreach (ArraySegment<byte> entry in SortHeld())
        {
            if (page.Length > PageBytes)
            {
                run.Add(_file.Write(page.Bytes, page.Length));
                page.Clear();
            }
            Packed.Append(page, entry);
        }
        _runs.Add([.. run, _file.Write(page.Bytes, page.Length)]);
        _held.Clear();
        _pages.Clear();
        _heldBytes = 0;
    }

    private IEnumerable<ArraySegment<byte>> Merge()
    {
        IEnumerator<ArraySegment<byte>>[] runs = [.. _runs.Select(run => EntriesOf(run).GetEnumerator())];
        var heads = new SortedSet<int>(
            Comparer<int>.Create(
                (left, right) =>
                    order(runs[left].Current, runs[right].Current) is not 0 and int first ? first : left - right
            )
        );
        heads.UnionWith([.. Enumerable.Range(0, runs.Length).Where(run => runs[run].MoveNext())]);
        while (heads.Count > 0)
        {
            int run = heads.Min;
            heads.Remove(run);
            yield return runs[run].Current;
            if (runs[run].MoveNext())
                heads.Add(run);
        }
        _file.Dispose();
    }

    private IEnumerable<ArraySegment<byte>> EntriesOf(List<Page> run)
    {
        foreach (ArraySegment<byte> page in _file.Read(run))
        {
            for (int end = 0; end < page.Count;)
            {
                ReadOnlySpan<byte> rest = page.AsSpan(end);
                int length = Packed.Read(ref rest).Length;
                end = page.Count - rest.Length;
                yield return new ArraySegment<byte>(page.Array!, end - length, length);
            }
        }
    }
}
