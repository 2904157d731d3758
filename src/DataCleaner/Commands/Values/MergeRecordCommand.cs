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

    [Parameter(Position = 1)]
    public object? Group { get; set; }

    [Parameter]
    public KeptDuplicate Keep { get; set; } = KeptDuplicate.Fullest;

    protected override bool Streams => false;

    protected override List<object>? PipedArgument => IsBound(nameof(Group)) ? null : _pipedGroups;

    protected override void Prepare()
    {
        base.Prepare();
        if (IsBound(nameof(Group)))
            _groups = Read(Group);
        else if (!MyInvocation.ExpectingInput || (Path ?? LiteralPath) is null)
            throw Errors.Missing("the table's -Path, and -Group: the results of Find-SimilarRecord, or the path of a table of them");
    }

    protected override Fix MakeFix(Table table) =>
        new MergeFix(table, _groups ??= Read(_pipedGroups), Keep, this.ToEmptiness());

    private GroupList Read(object? groups)
    {
        using Table list = OpenSide(groups ?? Array.Empty<object>());
        return new GroupList(list);
    }
}
