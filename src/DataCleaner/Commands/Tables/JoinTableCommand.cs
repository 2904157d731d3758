using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Text;
using DataCleaner.Transforms.Combining;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.Join, "Table", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary))]
public sealed partial class JoinTableCommand : WritingCmdlet, IEmptinessParameters
{
    private FieldPicker _on = null!;
    private JoinLookup _lookup = null!;
    private bool _hasInput;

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

    [Parameter]
    public SwitchParameter Fuzzy { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double MinConfidence { get; set; } = Evidence.LeastToSuggest;

    // The lookup's unmatched records are known only at the end.
    protected override bool Streams => base.Streams && Kind != JoinKind.Full;

    protected override void Prepare()
    {
        base.Prepare();
        if (IsBound(nameof(MinConfidence)) && !Fuzzy)
            throw new TableException(ErrorId.InvalidOption, "-MinConfidence is about near matches. Add -Fuzzy, or leave it out.");
        _on = Required(On, nameof(On));
        using Table lookup = OpenSide(Lookup);
        _lookup = new JoinLookup(
            lookup,
            FieldChoice.Of(LookupOn) ?? _on,
            FieldChoice.Of(Field),
            this.ToEmptiness(),
            IgnoreCase,
            AllowDuplicate,
            holdsText: Writes,
            keepsUnmatched: Kind == JoinKind.Full,
            leastConfidence: Fuzzy ? MinConfidence : null
        );
    }

    protected override Fix MakeFix(Table table) => new JoinFix(table, _on, _lookup, Kind);

    protected override void Process(Table table)
    {
        _hasInput = true;
        if (Writes)
            Save(table);
        else
            Run(new TableJoin(table, _on, _lookup, Kind, RecordObjects.For));
        if (table.Path is not null)
            _lookup.WarnOfNearMisses(table.Name, this);
    }

    protected override void Complete()
    {
        _lookup.WarnOfNearMisses("the piped records", this);
        if (Kind == JoinKind.Full && !Writes && !_hasInput && !HasFailed)
            _lookup.EmitAll(RecordObjects.For, WriteObject);
        base.Complete();
    }
}
