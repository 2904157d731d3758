using DataCleaner.Editing;
using DataCleaner.Transforms.Changes;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Update, "Table", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed partial class UpdateTableCommand : WritingCmdlet, IChangeListParameters
{
    private readonly List<object> _pipedChanges = [];
    private ChangeList? _list;

    [Parameter(Position = 1)]
    public object? Change { get; set; }

    [Parameter]
    public SwitchParameter Reverse { get; set; }

    [Parameter]
    public SwitchParameter SkipStale { get; set; }

    // Declared again for the abbreviations that worked before -SkipStale was added.
    [Parameter]
    [Alias("Sk", "Ski", "Skip")]
    [ValidateRange(0, int.MaxValue)]
    public new int SkipLast
    {
        get => base.SkipLast;
        set => base.SkipLast = value;
    }

    protected override bool Streams => false;

    protected override List<object>? PipedArgument => IsBound(nameof(Change)) ? null : _pipedChanges;

    protected override void Prepare()
    {
        base.Prepare();
        if (IsBound(nameof(Change)))
            _list = Read(Change);
        else if (!MyInvocation.ExpectingInput || (Path ?? LiteralPath) is null)
            throw Errors.Missing("the table's -Path, and -Change: the changes, or the path of a table of them");
    }

    protected override Fix MakeFix(Table table) =>
        new ChangeFix(table, _list ??= Read(_pipedChanges), WritesSeveralFiles, SkipStale);

    private ChangeList Read(object? changes)
    {
        using Table list = OpenSide(changes ?? Array.Empty<object>(), Review.Open);
        return new ChangeList(list, Reverse);
    }
}
