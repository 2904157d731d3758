using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace DataCleaner.Pipeline;

/// <summary>
/// Lets a cmdlet that is about to replace a file check whether one of this module's cmdlets failed earlier. That covers
/// failures while it waited for input, at any depth, and failures just before it started, in parentheses within its own
/// statement.
/// </summary>
internal sealed class PipelineFailures
{
    private const int MostRemembered = 32;

    private static readonly ConditionalWeakTable<object, PipelineFailures> ByRunspace = new();
    private static readonly PipelineFailures Hostless = new();

    // This property is not public. If it is missing, only failures in parentheses are not detected.
    private static readonly PropertyInfo? ScriptPosition = typeof(InvocationInfo).GetProperty(
        "ScriptPosition",
        BindingFlags.Instance | BindingFlags.NonPublic
    );

    private readonly List<Failure> _survived = [];

    public static PipelineFailures Current =>
        Runspace.DefaultRunspace is { } runspace ? ByRunspace.GetOrCreateValue(runspace) : Hostless;

    /// <summary>
    /// The number of failures so far. A cmdlet checks whether it rose while other commands were running.
    /// </summary>
    public long Count { get; private set; }

    public void Note() => Count++;

    /// <summary>For a failure after which the statement goes on.</summary>
    public void NoteSurvived(InvocationInfo failed)
    {
        if (ExtentOf(failed) is not { } extent)
            return;
        lock (_survived)
        {
            _survived.RemoveAll(failure => failure.Extent == extent);
            _survived.Add(new Failure(extent));
            if (_survived.Count > MostRemembered)
                _survived.RemoveAt(0);
        }
    }

    public void NoteStart(InvocationInfo started)
    {
        lock (_survived)
        {
            if (
                _survived.Count > 0
                && ExtentOf(started) is { } extent
                && _survived.Find(failure => failure.Extent == extent) is { } old
            )
            {
                old.HasRunAgain = true;
            }
        }
    }

    /// <summary>
    /// Whether there were failures earlier in the cmdlet's statement, or in that of a function or script which it runs in.
    /// They are forgotten, since a loop may run the statement again.
    /// </summary>
    public bool TakeFromStatementOf(InvocationInfo invocation)
    {
        lock (_survived)
        {
            if (_survived.Count == 0)
                return false;
            IEnumerable<InvocationInfo> callers =
                Runspace.DefaultRunspace?.Debugger?.GetCallStack().Select(frame => frame.InvocationInfo) ?? [];
            return callers
                .Prepend(invocation)
                .Select(ExtentOf)
                .OfType<IScriptExtent>()
                .Aggregate(false, (found, own) => TakeBefore(own) | found);
        }
    }

    private bool TakeBefore(IScriptExtent own)
    {
        string script = own.StartScriptPosition.GetFullScript();
        List<Failure> near = _survived.FindAll(failure =>
            ReferenceEquals(failure.Extent.StartScriptPosition.GetFullScript(), script)
            && failure.Extent.EndOffset <= own.EndOffset
            && failure.Extent.StartOffset != own.StartOffset
        );
        Ast? statement =
            near.Count == 0
                ? null
                : Parser
                    .ParseInput(script, out _, out _)
                    .Find(node => node is CommandAst && node.Extent.StartOffset == own.StartOffset, true)
                    ?.Parent;
        bool IsInBlockOf(Ast outer, Failure failure) =>
            outer.Find(
                node =>
                    node is ScriptBlockAst
                    && node.Extent.StartOffset < failure.Extent.StartOffset
                    && node.Extent.EndOffset >= failure.Extent.EndOffset,
                true
            )
                is not null;

        // What is inside the caller's own script block belongs to other statements.
        near.RemoveAll(failure =>
            !(failure.Extent.StartOffset >= statement?.Extent.StartOffset)
            || (failure.Extent.StartOffset > own.StartOffset && IsInBlockOf(statement, failure))
        );
        _survived.RemoveAll(near.Contains);

        // A command can run twice in one execution of the statement only if it is in a script block.
        return near.Exists(failure => !failure.HasRunAgain || IsInBlockOf(statement!, failure));
    }

    private static IScriptExtent? ExtentOf(InvocationInfo? invocation) =>
        invocation is not null && ScriptPosition?.GetValue(invocation) is IScriptExtent { EndOffset: > 0 } extent
            ? extent
            : null;

    private sealed class Failure(IScriptExtent extent)
    {
        public IScriptExtent Extent => extent;

        public bool HasRunAgain { get; set; }
    }
}
