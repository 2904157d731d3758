using DataCleaner.Editing;

namespace DataCleaner.Pipeline;

// What is emitted: the fixed records, or the changes if the cmdlet has IChangeListParameters and is asked for them.
public abstract partial class WritingCmdlet
{
    private readonly FixTotals _pipedTotals = new();
    private readonly KeyChoice _keys = new();
    private Fix? _lastPipedFix;

    /// <summary>What the cmdlet emits in place of records, changes or a summary, if it was asked to.</summary>
    protected virtual Action<Fix>? OwnListing => null;

    private bool ListsChanges => this is IChangeListParameters { ListChange.IsPresent: true };

    private object[]? KeyFields => (this as IChangeListParameters)?.Key;

    protected override void Process(Table table)
    {
        if (Writes)
            Save(table, ListsChanges ? WriteObject : null, OwnListing);
        else if (OwnListing is { } list)
            list(MakeFix(table));
        else
            Emit(MakeFix(table));
    }

    protected void Emit(Fix fix)
    {
        FixTotals totals = fix.Table.Path is null ? _pipedTotals : new FixTotals();
        if (ListsChanges)
            FixOutput.ListChanges(WithKeys(fix), totals, WriteObject);
        else
            FixOutput.EmitRecords(fix, totals, RecordObjects.For, WriteObject);
        if (fix.Table.Path is null)
            _lastPipedFix = fix;
        else
            totals.Warn(fix);
    }

    /// <summary>Has the fix say which record each listed change is about.</summary>
    protected Fix WithKeys(Fix fix)
    {
        fix.Identifier = ListsChanges ? _keys.For(fix.Table, KeyFields) : null;
        return fix;
    }

    private void WarnOfIdleKey()
    {
        if (KeyFields is not null && !ListsChanges)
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

    /// <summary>Joining or converting results is reasonable, but cleaning them is almost certainly a mistake.</summary>
    private void WarnOfPipedResults()
    {
        if (this is IChangeListParameters && Piped!.HasResults)
        {
            Warn(
                "The piped objects are results, such as findings, "
                    + $"and {MyInvocation.MyCommand.Name} treats them as the records to change. "
                    + "To change the table that they are about, give its path instead."
            );
        }
    }
}
