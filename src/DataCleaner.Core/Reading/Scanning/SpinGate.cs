namespace DataCleaner.Reading;

/// <summary>A lock and a signal that spin before they sleep: most waits for a block are shorter than a wake-up.</summary>
internal sealed class SpinGate
{
    private const int Spins = 200, PausesPerSpin = 16;

    private readonly object _gate = new();

    public void Enter()
    {
        for (int spin = 0; spin < Spins; spin++)
        {
            if (Monitor.TryEnter(_gate))
                return;
            Thread.SpinWait(PausesPerSpin);
        }
        Monitor.Enter(_gate);
    }

    public void Exit() => Monitor.Exit(_gate);

    /// <summary>Whoever makes the condition true must call <see cref="Signal"/> afterwards.</summary>
    public void WaitUntil(Func<bool> condition)
    {
        for (int spin = 0; spin < Spins; spin++)
        {
            if (condition())
                return;
            Thread.SpinWait(PausesPerSpin);
        }
        lock (_gate)
        {
            while (!condition())
                Monitor.Wait(_gate);
        }
    }

    public void Signal()
    {
        lock (_gate)
            Monitor.PulseAll(_gate);
    }
}
