namespace DataCleaner.Columns.Store;

/// <summary>Totals that each thread keeps by itself, for sums that do not depend on the order.</summary>
internal sealed class Lanes<T>(Func<T> make)
{
    private readonly Stack<T> _free = [];

    /// <summary>Call once no thread is at work.</summary>
    public T[] TakeAll()
    {
        T[] all = [.. _free];
        _free.Clear();
        return all;
    }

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
