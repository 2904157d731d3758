using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace DataCleaner.Pipeline;

/// <summary>
/// Lets a cmdlet that is about to replace a file ask whether one of ours failed on the way to it: while it waited for
/// input, at any depth, or just before, in parentheses within its own statement.
/// </summary>
internal sealed class PipelineFailures
{
    private const int MostRemembered = 32;

    private static readonly ConditionalWeakTable<object, PipelineFailures> ByRunspace = new();
    private static readonly PipelineFailures Hostless = new();

    // Not public. Without it, only failures in parentheses go unseen.
    private static readonly PropertyInfo? ScriptPosition = typeof(InvocationInfo).GetProperty(
        "ScriptPosition",
        BindingFlags.Instance | BindingFlags.NonPublic
    );

    private readonly List<IScriptExtent> _survived = [];

    public static PipelineFailures Current =>
        Runspace.DefaultRunspace is { } runspace ? ByRunspace.GetOrCreateValue(runspace) : Hostless;

    /// <summary>Every failure so far. A cmdlet compares this across the times when it was not running itself.</summary>
    public long Count { get; private set; }

    public void Note() => Count++;

    /// <summary>For a failure after which the statement goes on.</summary>
    public void NoteSurvived(InvocationInfo failed)
    {
        if (ExtentOf(failed) is not { } extent)
            return;
        lock (_survived)
        {
            _survived.Remove(extent);
            _survived.Add(extent);
            if (_survived.Count > MostRemembered)
                _survived.RemoveAt(0);
        }
    }

    /// <summary>Whether there were failures in the cmdlet's statement. They are forgotten, since a loop may run it again.</summary>
    public bool TakeFromStatementOf(InvocationInfo invocation)
    {
        lock (_survived)
        {
            if (_survived.Count == 0 || ExtentOf(invocation) is not { } own)
                return false;
            string script = own.StartScriptPosition.GetFullScript();
            bool IsInScript(IScriptExtent other) => ReferenceEquals(other.StartScriptPosition.GetFullScript(), script);
            if (!_survived.Exists(IsInScript))
                return false;
            IScriptExtent? statement = Parser
                .ParseInput(script, out _, out _)
                .Find(node => node is CommandAst && node.Extent.StartOffset == own.StartOffset, true)
                ?.Parent.Extent;
            return _survived.RemoveAll(failure =>
                    IsInScript(failure)
                    && failure.StartOffset >= statement?.StartOffset
                    && failure.EndOffset <= own.EndOffset
                    && failure.StartOffset != own.StartOffset
                ) > 0;
        }
    }

    private static IScriptExtent? ExtentOf(InvocationInfo invocation) =>
        ScriptPosition?.GetValue(invocation) is IScriptExtent { EndOffset: > 0 } extent ? extent : null;
}
