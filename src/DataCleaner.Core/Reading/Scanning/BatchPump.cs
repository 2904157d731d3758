using System.Runtime.ExceptionServices;

namespace DataCleaner.Reading;

/// <summary>
/// Runs blocks through every core. A thread takes a numbered block, decodes and scans it, waits its turn to have
/// it settled, and examines it. The caller's thread works too, and alone runs the merges, in order.
/// </summary>
internal sealed class BatchPump(TextSource source, RecordJoiner joiner, Dialect dialect, BatchExaminer examine, CancellationToken cancellation)
{
    private readonly ReadTuning _tuning = source.Tuning;
    private readonly Slot?[] _slots = new Slot?[source.Tuning.Threads * 2];
    private readonly SpinGate _reading = new(), _progress = new();
    private readonly List<Thread> _helpers = [];
    private long _issued, _settled, _merged, _bytesInFlight;
    private volatile bool _stopsIssuing;

    public void Run()
    {
        try
        {
            while (true)
            {
                cancellation.ThrowIfCancellationRequested();
                if (NextToMerge() is not { } slot)
                {
                    if (!TryProcessBlock())
                        _progress.WaitUntil(() => NextToMerge() is not null);
                    continue;
                }
                slot.Error?.Throw();
                if (!slot.IsLast && _merged == 0)
                    StartHelpers();
                slot.Merge?.Invoke();
                if (slot.IsLast)
                    return;
                Recycle(slot);
            }
        }
        finally
        {
            _stopsIssuing = true;
            _progress.Signal();
            foreach (Thread helper in _helpers)
                helper.Join();
            foreach (Slot? slot in _slots)
                slot?.Batch.Dispose();
        }
    }

    private bool HasRoom =>
        Volatile.Read(ref _issued) - Volatile.Read(ref _merged) < _slots.Length && Volatile.Read(ref _bytesInFlight) < Limits.RecordBytes;

    private Slot? NextToMerge() => Volatile.Read(ref _slots[_merged % _slots.Length]) is { IsExamined: true } slot ? slot : null;

    private void StartHelpers()
    {
        for (int i = 1; i < _tuning.Threads; i++)
        {
            var helper = new Thread(Help) { IsBackground = true, Name = "DataCleaner reader" };
            helper.Start();
            _helpers.Add(helper);
        }
    }

    private void Help()
    {
        while (!_stopsIssuing)
        {
            if (!TryProcessBlock())
                _progress.WaitUntil(() => _stopsIssuing || HasRoom);
        }
    }

    private bool TryProcessBlock()
    {
        if (TakeBlock() is not { } slot)
            return false;
        Batch batch = slot.Batch;
        ScanResult guessed = default;
        Attempt(slot, () =>
        {
            source.Transcoder.Decode(batch.Text);
            guessed = Scanner.Scan(batch, slot.EndsInput, _tuning);
        });

        _progress.WaitUntil(() => Volatile.Read(ref _settled) == slot.Number);
        Attempt(slot, () => joiner.Settle(batch, guessed, slot.EndsInput));
        slot.IsLast = joiner.IsFinished || slot.Error is not null;
        if (slot.IsLast)
            _stopsIssuing = true;
        Interlocked.Add(ref _bytesInFlight, batch.Text.Length);
        Interlocked.Increment(ref _settled);
        _progress.Signal();

        Attempt(slot, () => slot.Merge = batch.RowCount > 0 ? examine(batch) : null);
        slot.IsExamined = true;
        _progress.Signal();
        return true;
    }

    private Slot? TakeBlock()
    {
        _reading.Enter();
        try
        {
            if (_stopsIssuing || !HasRoom)
                return null;
            Slot slot = _slots[_issued % _slots.Length] ??= new Slot(new Batch(dialect));
            slot.Number = _issued;
            Interlocked.Increment(ref _issued);
            slot.Batch.Text.Clear();
            if (!joiner.HasBacklog)
                Attempt(slot, () => source.ReadUndecoded(slot.Batch.Text));
            slot.EndsInput = source.IsFinished;
            return slot;
        }
        finally
        {
            _reading.Exit();
        }
    }

    private void Recycle(Slot slot)
    {
        Interlocked.Add(ref _bytesInFlight, -slot.Batch.Text.Length);
        if (slot.Batch.Text.Length > Limits.SampleBytes * 4)
            slot.Batch.Dispose();
        slot.Merge = null;
        slot.IsExamined = false;
        Interlocked.Increment(ref _merged);
        _progress.Signal();
    }

    /// <summary>Keeps a failure for the caller's thread, which meets it in file order.</summary>
    private static void Attempt(Slot slot, Action step)
    {
        try
        {
            if (slot.Error is null)
                step();
        }
        catch (Exception error)
        {
            slot.Error = ExceptionDispatchInfo.Capture(error);
        }
    }

    private sealed class Slot(Batch batch)
    {
        public readonly Batch Batch = batch;
        public long Number;
        public bool EndsInput, IsLast;
        public Action? Merge;
        public ExceptionDispatchInfo? Error;
        public volatile bool IsExamined;
    }
}
