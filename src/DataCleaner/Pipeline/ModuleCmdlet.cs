using System.Diagnostics;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>What every cmdlet shares: Ctrl+C, progress, and messages and errors that are safe on a terminal.</summary>
public abstract class ModuleCmdlet : PSCmdlet, IRunHost, IDisposable
{
    private const int ProgressDelayMilliseconds = 1000,
        ProgressIntervalMilliseconds = 250;

    private static int s_lastActivityId = 0x4443_0000;

    private readonly CancellationTokenSource _stop = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly int _activityId = Interlocked.Increment(ref s_lastActivityId);
    private long _nextProgress = ProgressDelayMilliseconds;
    private ProgressRecord? _progress;

    CancellationToken IRunHost.Cancellation => _stop.Token;

    void IRunHost.Warn(string message) => WriteWarning(Visible.Text(message));

    void IRunHost.Verbose(string message) => WriteVerbose(Visible.Text(message));

    void IRunHost.Progress(string activity, double fraction)
    {
        if (_clock.ElapsedMilliseconds < _nextProgress)
            return;
        _nextProgress = _clock.ElapsedMilliseconds + ProgressIntervalMilliseconds;
        _progress = new ProgressRecord(_activityId, MyInvocation.MyCommand.Name, Visible.Text(activity))
        {
            PercentComplete = (int)Math.Max(0, Math.Min(100, fraction * 100)),
        };
        WriteProgress(_progress);
    }

    public void Dispose()
    {
        Release();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => RunStep(Begin);

    protected sealed override void ProcessRecord() => RunStep(TakeInput);

    protected sealed override void EndProcessing()
    {
        RunStep(EndInput);
        if (_progress is null)
            return;
        _progress.RecordType = ProgressRecordType.Completed;
        WriteProgress(_progress);
    }

    // The source has no timer and no handle, and is left undisposed because Ctrl+C can come during Dispose.
    protected sealed override void StopProcessing() => _stop.Cancel();

    /// <summary>Checks the parameters. In all three steps, a <see cref="TableException"/> that escapes ends the command.</summary>
    protected abstract void Begin();

    protected abstract void TakeInput();

    protected abstract void EndInput();

    /// <summary>Frees what a stopped pipeline would leave behind.</summary>
    protected abstract void Release();

    /// <summary>Runs the work for one input. Its failure is an error that does not end the command.</summary>
    protected bool Try(object? target, Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (TableException error)
        {
            WriteError(Errors.RecordOf(error, target));
            return false;
        }
    }

    protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    protected bool ShouldWrite(string path, string action) => ShouldProcess(Visible.Text(path), Visible.Text(action));

    private void RunStep(Action step)
    {
        try
        {
            step();
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (TableException error)
        {
            ThrowTerminatingError(Errors.RecordOf(error, null));
        }
    }
}
