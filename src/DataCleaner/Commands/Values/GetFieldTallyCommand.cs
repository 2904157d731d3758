using DataCleaner.Pipeline.Completion;
using DataCleaner.Profiles;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldTally")]
[OutputType(typeof(FieldTally))]
public sealed partial class GetFieldTallyCommand : TableCmdlet, IEmptinessParameters
{
    private FieldPicker _fields = null!;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; }

    [Parameter]
    public SwitchParameter SkipEmpty { get; set; }

    [Parameter]
    public TallyOrder SortBy { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    protected override void Prepare() => _fields = Required(Field, nameof(Field));

    protected override void Process(Table table) =>
        Run(
            new FieldTallyQuery(
                table,
                _fields,
                new TallyOptions(this.ToEmptiness(), IgnoreCase, SkipEmpty, SortBy, Top > 0 ? Top : null)
            )
        );
}
