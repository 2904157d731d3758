using DataCleaner.Checks.Relations;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "OneToMany")]
[OutputType(typeof(OneToMany))]
public sealed partial class FindOneToManyCommand : TableCmdlet, IEmptinessParameters
{
    private FieldPicker _key = null!,
        _value = null!;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Key { get; set; }

    [Parameter(Position = 2)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Value { get; set; }

    [Parameter]
    public SwitchParameter SkipEmpty { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    protected override void Prepare() => (_key, _value) = (Required(Key, nameof(Key)), Required(Value, nameof(Value)));

    protected override void Process(Table table) =>
        Run(new OneToManyQuery(table, _key, _value, this.ToEmptiness(), IgnoreCase, SkipEmpty));
}
