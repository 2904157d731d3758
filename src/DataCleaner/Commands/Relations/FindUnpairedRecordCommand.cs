namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Find, "UnpairedRecord")]
[OutputType(typeof(UnpairedRecord))]
public sealed class FindUnpairedRecordCommand : EmptinessCmdlet
{
    private FieldPicker _fields = null!;

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    protected override bool Streams => true;

    protected override void Prepare() => _fields = Required(Field, nameof(Field));

    protected override void Process(Table table) => Run(new UnpairedRecordCheck(table, _fields, Emptiness));
}
