namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>A lock, and a way to wait for a change under it. Both spin before they sleep: most waits for a block are shorter than a wake-up.</summary>
internal sealed class SpinGate
{
    private const int Spins = 200,
        PausesPerSpin = 16;

    private readonly object _gate = new();
    private volatile int _version;

    /// <summary>Read this before looking for work, and pass it to <see cref="WaitForChange"/> if there is none.</summary>
    public int Version => _version;

    public Holder Hold() => Enter(announces: false);

    /// <summary>Holds the lock, and on release wakes those who wait.</summary>
    public Holder Change() => Enter(announces: true);

    public void WaitForChange(int seenVersion)
    {
        for (int spin = 0; spin < Spins && _version == seenVersion; spin++)
            Thread.SpinWait(PausesPerSpin);
        using (Hold())
        {
            while (_version == seenVersion)
                Monitor.Wait(_gate);
        }
    }

    private Holder Enter(bool announces)
    {
        for (int spin = 0; spin < Spins; spin++)
        {
            if (Monitor.TryEnter(_gate))
                return new Holder(this, announces);
            Thread.SpinWait(PausesPerSpin);
        }
        Monitor.Enter(_gate);
        return new Holder(this, announces);
    }

    public readonly struct Holder(SpinGate owner, bool announces) : IDisposable
    {
        public void Dispose()
        {
            // Only now: whoever sees the new version must also see the change.
            if (announces)
            {
                owner._version++;
                Monitor.PulseAll(owner._gate);
            }
            Monitor.Exit(owner._gate);
        }
    }
}
