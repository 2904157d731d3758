using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Storage;
using DataCleaner.Writing;

namespace DataCleaner.Pipeline;

/// <summary>
/// A cmdlet that makes a fix, and emits the records, lists the changes, or writes a file, all or nothing.
/// </summary>
public abstract partial class WritingCmdlet : TableCmdlet
{
    private readonly List<string> _files = [];
    private readonly List<string> _sideFiles = [];
    private Destinations? _destinations;

    /// <summary>Gives the path of a table that was written while a list, such as its changes, was emitted.</summary>
    internal static event Action<string>? WroteListedTable;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    public SwitchParameter InPlace { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter NoBackup { get; set; }

    protected override bool Streams => !Writes && !(ListsChanges && _keys.MustWait(KeyFields, Piped));

    protected override bool PassesValuesOn => true;

    protected override bool NeedsWholeInput => Writes;

    protected override bool OutputMeansItsFile => !ListsChanges && OwnListing is null;

    protected override string? IfNothingIsPiped => NeedsWholeInput && !InPlace ? NothingWritten : null;

    protected bool Writes => InPlace || Destination is not null;

    protected override bool WritesTable => NeedsWholeInput;

    protected bool WritesSeveralFiles => _files.Count > 1;

    /// <summary>How piped records and workbooks are written.</summary>
    protected virtual ExportOptions Export => new() { Delimiter = Reading.Delimiter, Encoding = Reading.Encoding };

    private bool IsDryRun => LanguagePrimitives.IsTrue(Preference("WhatIf", "WhatIfPreference"));

    protected abstract Fix MakeFix(Table table);

    protected override void Prepare()
    {
        if (InPlace && Destination is not null)
            throw Errors.Conflict("-InPlace", "-Destination");
        if ((Force || NoBackup) && !NeedsWholeInput)
            Warn($"{(Force ? "-Force" : "-NoBackup")} by itself writes no file. Give -InPlace or -Destination.");
        WarnOfIdleKey();
    }

    /// <summary>
    /// The reading options -Delimiter and -Encoding also apply to the output for piped records and workbooks.
    /// </summary>
    protected override bool HasOtherUse(string parameter) =>
        NeedsWholeInput && !Export.Converts && parameter is nameof(Delimiter) or nameof(Encoding);

    /// <summary>
    /// A fix of characters cleans JSON as text, which keeps its nesting, unless fields or another format are asked for.
    /// </summary>
    protected override JsonReading JsonReadingOf(string path) =>
        !TakesAnyText || !Writes ? base.JsonReadingOf(path)
        : Destination is not null && TableFormats.AsksToConvert(path, Destination) ? JsonReading.Table
        : IsBound("Field") ? JsonReading.TableOrText
        : JsonReading.Text;

    protected sealed override void OnFirstRecord()
    {
        if (InPlace)
            throw Errors.InPlaceNeedsFile();
        WarnOfPipedResults();
    }

    /// <summary>
    /// Files that will be written are processed at the end, so that all the names can be checked before any is written.
    /// </summary>
    protected sealed override void TakeFile(string path)
    {
        if (!NeedsWholeInput)
            ProcessFile(path);
        else if (!_files.Contains(path))
            _files.Add(path);
    }

    protected override void Complete()
    {
        if (_lastPipedFix is not null)
            _pipedTotals.Warn(_lastPipedFix);
        if (_files.Count > 0 && Try(Destination, PlanDestinations))
            _files.ForEach(ProcessFile);
    }

    /// <summary>Opens a lookup, a map or a change list, which no destination may then replace.</summary>
    protected Table OpenSide(object argument, Func<string, IRunHost, Table>? openFile = null)
    {
        Table table = SideTable.Open(argument, this, openFile);
        ProtectInput(table.Path);
        return table;
    }

    /// <summary>Keeps any destination from replacing another input.</summary>
    protected void ProtectInput(string? path)
    {
        if (path is not null)
            _sideFiles.Add(path);
    }

    /// <summary>Writes the fixed table, and emits a summary unless something is listed in its place.</summary>
    protected void Save(Table table, Action<Change>? listChange = null, Action<Fix>? listFirst = null)
    {
        SaveTarget target = TargetFor(table);
        Fix fix = WithKeys(MakeFix(table));
        string action = InPlace ? "Replace with the cleaned table" : $"Write a cleaned copy of {table.Name}";
        if (!MayWrite(target, IsDryRun ? $"{action}: {new TableSaver(fix, target, Export).Preview()}" : action))
            return;
        Write(
            target,
            () =>
            {
                listFirst?.Invoke(fix);
                return new TableSaver(fix, target, Export).Save(listChange);
            },
            emitsSummary: listChange is null && listFirst is null
        );
    }

    protected void Write(SaveTarget target, Func<ChangeSummary> save, bool emitsSummary)
    {
        // A later command can stop this one only while it is emitting a list.
        IfCutShort = emitsSummary ? null : $"'{target.Path}' was not written";
        ChangeSummary summary = save();
        IfCutShort = null;
        if (emitsSummary)
            WriteObject(summary);
        else
            WroteListedTable?.Invoke(target.Path);
    }

    /// <summary>Checks the names of all that will be written, once.</summary>
    protected virtual void PlanDestinations() => _destinations ??= Destination is null ? null : Plan(Destination);

    protected Destinations Plan(string destination) => new(SessionState.Target(destination), _files, Force);

    /// <summary>Only for a cmdlet that <see cref="Writes"/>.</summary>
    protected SaveTarget TargetFor(Table table)
    {
        PlanDestinations();
        return InPlace ? Destinations.InPlace(table, keepsBackup: !NoBackup) : TargetIn(_destinations!, table);
    }

    protected SaveTarget TargetIn(Destinations destinations, Table table)
    {
        string path = destinations.PathFor(table);
        bool isInput = _sideFiles.Exists(side => Destinations.AreSameFile(side, path));
        if (!isInput)
            TableFormats.RequireWritable(path, table);
        SaveTarget target = destinations.For(table);
        Piped?.RefuseOwnTable(path);
        return !isInput
            ? target
            : throw new TableException(
                ErrorId.DestinationIsSource,
                $"'{target.Path}' is an input as well as the destination. Give another name."
            );
    }

    protected bool MayWrite(SaveTarget target, string action)
    {
        if (!ShouldWrite(target.Path, action))
            return false;
        RefuseIfIncomplete(target);
        return true;
    }
}
