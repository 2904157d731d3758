namespace DataCleaner.Tables.Records;

/// <summary>
/// Examines the caller's batches on other threads, and merges the results in order on the caller's thread.
/// </summary>
internal sealed class ExaminerQueue(BatchExaminer examine, Action<Batch> merged) : IDisposable
{
    private readonly Queue<(Batch Batch, Task<Action?> Merge)> _waiting = [];
    private readonly Stack<Batch> _spare = [];
    private readonly List<Batch> _made = [];

    public Batch TakeEmpty()
    {
        if (_spare.Count > 0)
            return _spare.Pop();
        _made.Add(BatchBuilder.NewBatch());
        return _made[^1];
    }

    public void Add(Batch batch)
    {
        _waiting.Enqueue((batch, Task.Run(() => examine(batch))));
        MergeAllBut(Math.Min(Environment.ProcessorCount, 8) + 1);
    }

    /// <summary>The last batch is often the only one, and is not worth a thread.</summary>
    public void Finish(Batch last)
    {
        MergeAllBut(0);
        if (last.RowCount > 0)
            Merge(last, examine(last));
    }

    /// <summary>After a failure, other threads may still be looking at batches.</summary>
    public void Dispose()
    {
        foreach ((_, Task merge) in _waiting)
            Task.WaitAny(merge);
        _made.ForEach(batch => batch.Dispose());
    }

    private void MergeAllBut(int count)
    {
        while (_waiting.Count > count && _waiting.Dequeue() is var (batch, merge))
            Merge(batch, merge.GetAwaiter().GetResult());
    }

    private void Merge(Batch batch, Action? merge)
    {
        merge?.Invoke();
        merged(batch);
        BatchBuilder.Clear(batch);
        _spare.Push(batch);
    }
}
