namespace DataCleaner.Profiling;

/// <summary>Totals that each thread keeps by itself, for sums that do not depend on the order.</summary>
internal sealed class Lanes<T>(Func<T> make)
{
    private readonly Stack<T> _free = [];

    /// <summary>Once no thread is at work, every lane.</summary>
    public IReadOnlyCollection<T> All => _free;

    public T Take()
    {
        lock (_free)
            return _free.Count > 0 ? _free.Pop() : make();
    }

    public void Return(T lane)
    {
        lock (_free)
            _free.Push(lane);
    }
}
