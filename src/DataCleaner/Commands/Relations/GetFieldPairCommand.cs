namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Get, "FieldPair")]
[OutputType(typeof(FieldPair))]
public sealed class GetFieldPairCommand : EmptinessCmdlet
{
    private FieldPicker _fields = null!;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override void Prepare() => _fields = Required(Field, nameof(Field));

    protected override void Process(Table table) => Run(new FieldPairCheck(table, _fields, Emptiness));
}
