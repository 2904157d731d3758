using DataCleaner.Writing;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that makes a fix, and emits the records, lists the changes, or writes a file.</summary>
public abstract class ChangingCmdlet : TableCmdlet
{
    private readonly List<string> _files = [];
    private readonly FixTotals _pipedTotals = new();
    private Fix? _lastPipedFix;
    private Destinations? _destinations;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    public SwitchParameter InPlace { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter NoBackup { get; set; }

    [Parameter]
    public SwitchParameter ListChange { get; set; }

    protected override bool Streams => !Writes;

    protected override bool NeedsWholeInput => Writes;

    protected override bool StandsForItsFile => !ListChange;

    private bool Writes => InPlace || Destination is not null;

    protected abstract Fix MakeFix(Table table);

    protected override void Prepare()
    {
        if (InPlace && Destination is not null)
            throw Errors.Conflict("-InPlace", "-Destination");
    }

    protected sealed override void OnFirstRecord()
    {
        if (InPlace)
            throw Errors.InPlaceNeedsFile();
        if (Piped!.HasResults)
        {
            Warn(
                $"The piped objects are results, such as findings, and {MyInvocation.MyCommand.Name} takes them for the records to change. "
                    + "To change the table that they are about, give its path instead."
            );
        }
    }

    /// <summary>Files that will be written wait for the end, so that all the names can be checked before any is.</summary>
    protected sealed override void TakeFile(string path)
    {
        if (!Writes)
            ProcessFile(path);
        else if (!_files.Contains(path))
            _files.Add(path);
    }

    protected sealed override void Process(Table table)
    {
        if (Writes)
        {
            Save(table);
            return;
        }
        Fix fix = MakeFix(table);
        FixTotals totals = table.Path is null ? _pipedTotals : new FixTotals();
        if (ListChange)
            FixOutput.ListChanges(fix, totals, WriteObject);
        else
            FixOutput.EmitRecords(fix, totals, RecordObjects.For, WriteObject);
        if (table.Path is null)
            _lastPipedFix = fix;
        else
            totals.Warn(fix);
    }

    protected sealed override void Complete()
    {
        if (_lastPipedFix is not null)
            _pipedTotals.Warn(_lastPipedFix);
        if (_files.Count > 0 && Destination is not null && !Try(Destination, () => PlanDestinations()))
            return;
        _files.ForEach(ProcessFile);
    }

    private Destinations PlanDestinations() =>
        _destinations ??= new Destinations(SessionState.Target(Destination!), _files, Force);

    private void Save(Table table)
    {
        SaveTarget target = InPlace
            ? Destinations.InPlace(table, keepsBackup: !NoBackup)
            : PlanDestinations().For(table);
        Piped?.RefuseOwnTable(target.Path);
        Fix fix = MakeFix(table);
        if (
            !ShouldWrite(
                target.Path,
                InPlace ? "Replace with the cleaned table" : $"Write a cleaned copy of {table.Name}"
            )
        )
        {
            return;
        }

        RefuseIfIncomplete(target);
        var export = new ExportOptions { Delimiter = Reading.Delimiter, Encoding = Reading.Encoding };
        ChangeSummary summary = new TableSaver(fix, target, export).Save(ListChange ? WriteObject : null);
        if (!ListChange)
            WriteObject(summary);
    }
}
