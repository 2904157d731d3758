using System.Collections;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Transforms.Records;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Merge, "Record", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class MergeRecordCommand : WritingCmdlet, IEmptinessParameters, IChangeListParameters
{
    private readonly List<object> _pipedGroups = [];
    private GroupList? _groups;
    private object? _lastErrorBefore;

    [Parameter(Position = 1)]
    public object? Group { get; set; }

    [Parameter]
    public KeptDuplicate Keep { get; set; } = KeptDuplicate.Fullest;

    protected override bool Streams => false;

    protected override List<object>? PipedArgument => IsBound(nameof(Group)) ? null : _pipedGroups;

    protected override void Prepare()
    {
        base.Prepare();
        _lastErrorBefore = SessionErrors().FirstOrDefault();
        if (IsBound(nameof(Group)))
        {
            _groups = Read(Group);
        }
        else if (!MyInvocation.ExpectingInput || (Path ?? LiteralPath) is null)
        {
            throw Errors.Missing(
                "the table's -Path, and -Group: the results of Find-SimilarRecord, or the path of a table of them"
            );
        }
    }

    protected override Fix MakeFix(Table table)
    {
        // The change list is the only record of the values that a merge discards.
        if (Writes && ListChange && FailedLaterCommand() is { } command)
        {
            throw new TableException(
                ErrorId.WriteFailed,
                $"{table.Name} was not merged, because {command} failed and the list of changes would be lost. Correct that error, and run the command again."
            );
        }
        return new MergeFix(table, _groups ??= Read(_pipedGroups), Keep, this.ToEmptiness());
    }

    /// <summary>The name of a command further on in the pipeline that has written an error since this one began.</summary>
    private string? FailedLaterCommand() =>
        SessionErrors()
            .TakeWhile(error => error != _lastErrorBefore)
            .Select(error => (error as ErrorRecord)?.InvocationInfo)
            .FirstOrDefault(failed => failed is not null && ComesLater(failed))
            ?.MyCommand?.Name;

    private bool ComesLater(InvocationInfo other) =>
        other.ScriptName == MyInvocation.ScriptName
        && (other.ScriptLineNumber, other.OffsetInLine).CompareTo(
            (MyInvocation.ScriptLineNumber, MyInvocation.OffsetInLine)
        ) > 0;

    /// <summary>Newest first.</summary>
    private IEnumerable<object> SessionErrors() => (GetVariableValue("global:Error") as IList)?.Cast<object>() ?? [];

    private GroupList Read(object? groups)
    {
        using Table list = OpenSide(groups ?? Array.Empty<object>());
        return new GroupList(list);
    }
}
