using System.Diagnostics;
using DataCleaner.Storage;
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
    private readonly PipelineFailures _failures = PipelineFailures.Current;
    private ProgressRecord? _progress;
    private long _failuresSeen = PipelineFailures.Current.Count;
    private bool _hasBegun,
        _showsWarnings;

    /// <summary>
    /// Whether one of our cmdlets has failed earlier in the pipeline, so that some input may be missing.
    /// </summary>
    protected bool InputIsIncomplete { get; private set; }

    protected bool HasFailed { get; private set; }

    /// <summary>
    /// Whether it writes a file or reports that its input is valid, and so needs to check
    /// <see cref="InputIsIncomplete"/>.
    /// </summary>
    protected virtual bool NeedsWholeInput => false;

    /// <summary>
    /// Whether its output object represents the file that it writes, so that later commands may read that file.
    /// </summary>
    protected virtual bool OutputMeansItsFile => false;

    /// <summary>
    /// False if the cmdlet passes nothing on, so that its failure cannot leave another cmdlet with incomplete input.
    /// </summary>
    protected virtual bool Emits => true;

    /// <summary>
    /// Describes what would be lost without notice if the pipeline ended now, for example at a break or after
    /// Select-Object -First.
    /// </summary>
    protected string? IfCutShort { get; set; }

    internal AdviceFilter Advice => field ??= new(GetType());

    CancellationToken IRunHost.Cancellation => _stop.Token;

    public void Warn(string message) => WriteWarning(Visible.Text(Advice.Fit(message)));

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
        // Its parameters could not be bound, or its pipeline failed to start.
        if (!_hasBegun && CommandRuntime is not null)
        {
            _failures.Note();
            _failures.NoteSurvived(MyInvocation);
        }
        if (NeedsWholeInput && CommandRuntime is not null)
            _failures.TakeFromStatementOf(MyInvocation);
        if (IfCutShort is not null && !_stop.IsCancellationRequested && _showsWarnings)
            Host.UI?.WriteWarningLine(Visible.Text($"The pipeline ended early, so {IfCutShort}."));
        IfCutShort = null;
        Release();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing()
    {
        _hasBegun = true;

        // The warning stream is closed by the time of Dispose, which must write to the host itself.
        _showsWarnings = $"{Preference("WarningAction", "WarningPreference")}" is not ("SilentlyContinue" or "Ignore");
        _failures.NoteStart(MyInvocation);
        InputIsIncomplete = NeedsWholeInput && _failures.TakeFromStatementOf(MyInvocation);
        RunStep(Begin);
    }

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

    /// <summary>
    /// Checks the parameters. In all three steps, a <see cref="TableException"/> that escapes ends the command.
    /// </summary>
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
        catch (Exception error) when (error is TableException or OutOfMemoryException)
        {
            Fail(Errors.Of(error), target);
            return false;
        }
    }

    protected void Fail(TableException error, object? target)
    {
        (HasFailed, IfCutShort) = (true, null);
        if (Emits)
            _failures.Note();
        ErrorRecord record = Errors.RecordOf(error, target, Advice);
        BeforeError(record);
        WriteError(record);
        if (Emits)
            _failures.NoteSurvived(MyInvocation);
    }

    /// <summary>
    /// Called before the error for one input is written. With -ErrorAction Stop, writing it ends the command.
    /// </summary>
    protected virtual void BeforeError(ErrorRecord failure) { }

    /// <summary>Call just before a file is written.</summary>
    protected void RefuseIfIncomplete(SaveTarget target)
    {
        if (InputIsIncomplete && File.Exists(target.Path))
            throw Errors.IncompleteInput(target.Path);
    }

    protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>The value of a common parameter, or else of its preference variable.</summary>
    protected object? Preference(string parameter, string variable) =>
        MyInvocation.BoundParameters.TryGetValue(parameter, out object? given) ? given : GetVariableValue(variable);

    protected bool ShouldWrite(string path, string action)
    {
        bool writes = ShouldProcess(Visible.Text(path), Visible.Text(action));

        // A dry run emits no summary, so later commands that wait for one have incomplete input.
        if (!writes && OutputMeansItsFile)
            _failures.Note();
        return writes;
    }

    private void RunStep(Action step)
    {
        // A failure during one of this cmdlet's steps belongs to it or to a later command, so only failures between
        // steps count.
        InputIsIncomplete |= _failures.Count != _failuresSeen;
        try
        {
            step();
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception error) when (error is TableException or OutOfMemoryException)
        {
            IfCutShort = null;
            _failures.Note();
            ThrowTerminatingError(Errors.RecordOf(Errors.Of(error), null, Advice));
        }
        finally
        {
            _failuresSeen = _failures.Count;
        }
    }
}
