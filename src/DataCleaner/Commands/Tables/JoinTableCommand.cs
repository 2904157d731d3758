namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Join, "Table")]
[OutputType(typeof(PSObject))]
public sealed class JoinTableCommand : EmptinessCmdlet
{
    private FieldPicker _on = null!;
    private JoinLookup _lookup = null!;

    [Parameter(Mandatory = true)]
    [AllowEmptyCollection]
    public object Lookup { get; set; } = null!;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? On { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? LookupOn { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Field { get; set; }

    [Parameter]
    public JoinKind Kind { get; set; }

    [Parameter]
    public SwitchParameter AllowDuplicate { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    protected override bool Streams => true;

    protected override void Prepare()
    {
        _on = Required(On, nameof(On));
        using Table lookup = SideTable.Open(Lookup, this);
        _lookup = new JoinLookup(
            lookup,
            FieldChoice.Of(LookupOn) ?? _on,
            FieldChoice.Of(Field),
            Emptiness,
            IgnoreCase,
            AllowDuplicate
        );
    }

    protected override void Process(Table table) => Run(new TableJoin(table, _on, _lookup, Kind, RecordObjects.For));
}
