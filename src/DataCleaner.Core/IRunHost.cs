namespace DataCleaner;

/// <summary>How the engine reaches its caller. Only the token is used from other threads.</summary>
public interface IRunHost
{
    CancellationToken Cancellation { get; }

    void Warn(string message);

    void Verbose(string message);

    void Progress(string activity, double fraction);
}

/// <summary>For work that no one is watching.</summary>
public class SilentHost : IRunHost
{
    public virtual CancellationToken Cancellation => default;

    public virtual void Warn(string message) { }

    public virtual void Verbose(string message) { }

    public virtual void Progress(string activity, double fraction) { }
}
