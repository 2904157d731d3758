using DataCleaner.Editing;
using DataCleaner.Pipeline.Completion;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that makes a fix, and emits the records, lists the changes, or writes a file.</summary>
public abstract class ChangingCmdlet : WritingCmdlet
{
    private readonly FixTotals _pipedTotals = new();
    private readonly KeyChoice _keys = new();
    private Fix? _lastPipedFix;

    [Parameter]
    public SwitchParameter ListChange { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(FieldCompleter))]
    public object[]? Key { get; set; }

    protected override bool Streams => base.Streams && !(ListChange && _keys.MustWait(Key, Piped));

    protected override bool StandsForItsFile => !ListChange && OwnListing is null;

    /// <summary>What the cmdlet emits in place of records, changes or a summary, if it was asked to.</summary>
    protected virtual Action<Fix>? OwnListing => null;

    protected override void Prepare()
    {
        base.Prepare();
        if (Key is not null && !ListChange)
        {
            Warn(
                "-Key only says how -ListChange identifies each record, and has no effect on what is changed. Add -ListChange, or leave -Key out."
                    + (
                        MyInvocation.MyCommand.Parameters.ContainsKey("Field")
                            ? " To choose the fields to work on, use -Field."
                            : ""
                    )
            );
        }
    }

    protected sealed override Fix WithKeys(Fix fix)
    {
        fix.Identifier = ListChange ? _keys.For(fix.Table, Key) : null;
        return fix;
    }

    protected sealed override void OnFirstRecord()
    {
        base.OnFirstRecord();
        if (Piped!.HasResults)
        {
            Warn(
                $"The piped objects are results, such as findings, and {MyInvocation.MyCommand.Name} takes them for the records to change. "
                    + "To change the table that they are about, give its path instead."
            );
        }
    }

    protected override void Process(Table table)
    {
        if (Writes)
            Save(table, ListChange ? WriteObject : null, OwnListing);
        else if (OwnListing is { } list)
            list(MakeFix(table));
        else
            Emit(MakeFix(table));
    }

    protected sealed override void Complete()
    {
        if (_lastPipedFix is not null)
            _pipedTotals.Warn(_lastPipedFix);
        base.Complete();
    }

    protected void Emit(Fix fix)
    {
        FixTotals totals = fix.Table.Path is null ? _pipedTotals : new FixTotals();
        if (ListChange)
            FixOutput.ListChanges(WithKeys(fix), totals, WriteObject);
        else
            FixOutput.EmitRecords(fix, totals, RecordObjects.For, WriteObject);
        if (fix.Table.Path is null)
            _lastPipedFix = fix;
        else
            totals.Warn(fix);
    }
}
