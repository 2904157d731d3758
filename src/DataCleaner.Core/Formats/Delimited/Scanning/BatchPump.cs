using System.Runtime.ExceptionServices;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>
/// Runs blocks through every core. Any thread reads, decodes and scans a block; blocks are settled in file order by
/// whichever thread finds the next one scanned; any thread examines a settled one. No thread waits for another's
/// block while there is room to read on. The caller's thread works too, and alone runs the merges, in order.
/// </summary>
internal sealed class BatchPump(
    TextSource source,
    RecordJoiner joiner,
    Dialect dialect,
    BatchExaminer examine,
    CancellationToken cancellation
)
{
    private const int BlocksPerThread = 6,
        FewestBlocks = 4,
        MostBlocks = 96,
        LargestReused = 4 << 20;

    // A block of very short rows takes several megabytes once it is examined. Blocks may fill a quarter of the heap.
    private const long HeapPerBlock = 4 * (8 << 20);

    private readonly SpinGate _reading = new(),
        _state = new();
    private readonly List<Thread> _helpers = [];
    private readonly Headroom _headroom = new();
    private readonly int _window = (int)Math.Min(
        Math.Min(source.Tuning.Threads * BlocksPerThread, MostBlocks),
        Math.Max(FewestBlocks, Polyfills.AvailableMemory() / HeapPerBlock)
    );

    // Guarded by _state. The last batch used is the first reused, while it is still in a cache.
    private readonly Queue<Slot> _unsettled = [],
        _unexamined = [],
        _unmerged = [];
    private readonly Stack<Batch> _spare = [];
    private long _bytesInFlight;
    private OutOfMemoryException? _helperFailure;
    private bool _stopsReading,
        _isOver;

    private bool HasRoom => !_stopsReading && _unmerged.Count < _window && _bytesInFlight < Limits.RecordBytes;

    public void Run()
    {
        try
        {
            while (NextToMerge() is var slot)
            {
                slot.Error?.Throw();
                if (!slot.IsLast && _helpers.Count == 0)
                    StartHelpers();
                slot.Merge?.Invoke();
                if (slot.IsLast)
                    return;
                Recycle(slot);
                _headroom.Require();
            }
        }
        finally
        {
            using (_state.Change())
                _stopsReading = _isOver = true;
            foreach (Thread helper in _helpers)
                helper.Join();
            foreach (Slot slot in _unmerged)
                slot.Batch.Dispose();
            foreach (Batch batch in _spare)
                batch.Dispose();
        }
    }

    private Slot NextToMerge()
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            int seen = _state.Version;
            using (_state.Hold())
            {
                if (_helperFailure is not null)
                    throw _helperFailure;
                if (_unmerged.Count > 0 && _unmerged.Peek().IsExamined)
                    return _unmerged.Peek();
            }
            if (!TryExamine() && !TryScan())
                _state.WaitForChange(seen);
        }
    }

    private void StartHelpers()
    {
        for (int i = 1; i < Math.Min(source.Tuning.Threads, _window / 2); i++)
        {
            var helper = new Thread(Help) { IsBackground = true, Name = "DataCleaner reader" };
            helper.Start();
            _helpers.Add(helper);
        }
    }

    private void Help()
    {
        try
        {
            for (int seen = _state.Version; !Volatile.Read(ref _isOver); seen = _state.Version)
            {
                if (!TryExamine() && !TryScan())
                    _state.WaitForChange(seen);
            }
        }
        catch (OutOfMemoryException error)
        {
            // It can come between the steps too, and uncaught it would end the user's session.
            using (_state.Change())
                _helperFailure = error;
        }
    }

    private bool TryScan()
    {
        if (ReadBlock() is not { } slot)
            return false;
        slot.Attempt(() =>
        {
            source.Transcoder.Decode(slot.Batch.Text);
            slot.Guess = Scanner.Scan(slot.Batch, slot.EndsInput, source.Tuning);
        });
        using (_state.Change())
        {
            slot.IsScanned = true;
            while (_unsettled.Count > 0 && _unsettled.Peek().IsScanned)
                Settle(_unsettled.Dequeue());
        }
        return true;
    }

    private Slot? ReadBlock()
    {
        using SpinGate.Holder reading = _reading.Hold();
        Slot slot;
        using (_state.Hold())
        {
            if (!HasRoom)
                return null;
            slot = new Slot(_spare.Count > 0 ? _spare.Pop() : new Batch(dialect));
            _unsettled.Enqueue(slot);
            _unmerged.Enqueue(slot);
        }

        // An empty block gives the joiner a turn to hand out rows that it is holding.
        slot.Batch.Text.Clear();
        if (!joiner.HasBacklog)
            slot.Attempt(() => source.ReadUndecoded(slot.Batch.Text));
        slot.EndsInput = source.IsFinished;
        return slot;
    }

    private void Settle(Slot slot)
    {
        if (_stopsReading)
            return;
        slot.Attempt(() => joiner.Settle(slot.Batch, slot.Guess, slot.EndsInput));
        _stopsReading = slot.IsLast = joiner.IsFinished || slot.Error is not null;
        _bytesInFlight += slot.Batch.Text.HeldBytes;
        _unexamined.Enqueue(slot);
    }

    private bool TryExamine()
    {
        Slot slot;
        using (_state.Hold())
        {
            if (_unexamined.Count == 0)
                return false;
            slot = _unexamined.Dequeue();
        }
        slot.Attempt(() => slot.Merge = slot.Batch.RowCount > 0 ? examine(slot.Batch) : null);
        using (_state.Change())
            slot.IsExamined = true;
        return true;
    }

    private void Recycle(Slot slot)
    {
        using SpinGate.Holder state = _state.Change();
        _unmerged.Dequeue();
        _bytesInFlight -= slot.Batch.Text.HeldBytes;
        if (slot.Batch.Text.HeldBytes > LargestReused || slot.Batch.Delimiters.Words.Length > LargestReused / 8)
            slot.Batch.Dispose();
        else
            _spare.Push(slot.Batch);
    }

    private sealed class Slot(Batch batch)
    {
        public readonly Batch Batch = batch;
        public bool EndsInput,
            IsScanned,
            IsExamined,
            IsLast;
        public ScanResult Guess;
        public Action? Merge;
        public ExceptionDispatchInfo? Error;

        /// <summary>Keeps a failure for the caller's thread, which meets it in file order.</summary>
        public void Attempt(Action step)
        {
            try
            {
                if (Error is null)
                    step();
            }
            catch (Exception error)
            {
                Error = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
