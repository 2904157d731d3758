using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Pipeline;

/// <summary>A cmdlet that can write its result to a file, all or nothing.</summary>
public abstract class WritingCmdlet : TableCmdlet
{
    private readonly List<string> _files = [];
    private readonly List<string> _sideFiles = [];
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

    protected override bool Streams => !Writes;

    protected override bool PassesValuesOn => true;

    protected override bool NeedsWholeInput => Writes;

    protected override bool StandsForItsFile => true;

    protected override string? IfNothingIsPiped => Destination is null ? null : NothingWritten;

    protected bool Writes => InPlace || Destination is not null;

    protected bool WritesSeveralFiles => _files.Count > 1;

    /// <summary>How piped records and workbooks are written.</summary>
    protected virtual ExportOptions Export => new() { Delimiter = Reading.Delimiter, Encoding = Reading.Encoding };

    private bool IsDryRun =>
        LanguagePrimitives.IsTrue(
            MyInvocation.BoundParameters.TryGetValue("WhatIf", out object? given)
                ? given
                : GetVariableValue("WhatIfPreference")
        );

    protected abstract Fix MakeFix(Table table);

    protected override void Prepare()
    {
        if (InPlace && Destination is not null)
            throw Errors.Conflict("-InPlace", "-Destination");
    }

    protected override void OnFirstRecord()
    {
        if (InPlace)
            throw Errors.InPlaceNeedsFile();
    }

    /// <summary>Files that will be written wait for the end, so that all the names can be checked before any is.</summary>
    protected sealed override void TakeFile(string path)
    {
        if (!Writes)
            ProcessFile(path);
        else if (!_files.Contains(path))
            _files.Add(path);
    }

    protected override void Complete()
    {
        if (_files.Count > 0 && Destination is not null && !Try(Destination, () => PlanDestinations()))
            return;
        _files.ForEach(ProcessFile);
    }

    /// <summary>Opens a lookup, a map or a change list, which no destination may then replace.</summary>
    protected Table OpenSide(object argument)
    {
        Table table = SideTable.Open(argument, this);
        if (table.Path is { } path)
            _sideFiles.Add(path);
        return table;
    }

    /// <summary>Writes the fixed table, and emits a summary unless something is listed in its place.</summary>
    protected void Save(Table table, Action<Change>? listChange = null, Action<Fix>? listFirst = null)
    {
        SaveTarget target = InPlace
            ? Destinations.InPlace(table, keepsBackup: !NoBackup)
            : PlanDestinations().For(table);
        Piped?.RefuseOwnTable(target.Path);
        if (!InPlace && _sideFiles.Exists(side => Destinations.AreSameFile(side, target.Path)))
        {
            throw new TableException(
                ErrorId.DestinationIsSource,
                $"'{target.Path}' is an input as well as the destination. Give another name."
            );
        }

        Fix fix = MakeFix(table);
        string action = InPlace ? "Replace with the cleaned table" : $"Write a cleaned copy of {table.Name}";
        if (!ShouldWrite(target.Path, IsDryRun ? $"{action}: {FixOutput.Count(fix)}" : action))
            return;

        RefuseIfIncomplete(target);
        listFirst?.Invoke(fix);
        ChangeSummary summary = new TableSaver(fix, target, Export).Save(listChange);
        if (listChange is null && listFirst is null)
            WriteObject(summary);
    }

    private Destinations PlanDestinations() =>
        _destinations ??= new Destinations(SessionState.Target(Destination!), _files, Force);
}
