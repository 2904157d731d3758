using DataCleaner.Standards;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

/// <summary>
/// Changes data as a <see cref="ChangingCmdlet"/> does, but has a second file to plan, ask for and write.
/// </summary>
[Cmdlet(VerbsCommon.Remove, "InvalidRecord", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject), typeof(ChangeSummary), typeof(Change))]
public sealed class RemoveInvalidRecordCommand : RuleCmdlet
{
    private readonly List<string> _files = [];
    private Destinations? _destinations,
        _rejectDestinations;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RejectPath { get; set; }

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

    protected override bool PassesValuesOn => true;

    protected override bool NeedsWholeInput => WritesKept || WritesRejects;

    protected override bool StandsForItsFile => !ListChange;

    protected override string? IfNothingIsPiped => NeedsWholeInput ? NothingWritten : null;

    private bool WritesKept => InPlace || Destination is not null;

    // -ListChange by itself is a preview.
    private bool WritesRejects => RejectPath is not null && (WritesKept || !ListChange);

    protected override void Prepare()
    {
        if (InPlace && Destination is not null)
            throw Errors.Conflict("-InPlace", "-Destination");
        base.Prepare();
    }

    protected override void OnFirstRecord()
    {
        if (InPlace)
            throw Errors.InPlaceNeedsFile();
        if (Piped!.HasResults)
        {
            Warn(
                "The piped objects are results, and are judged as records. "
                    + "To clean the table that they are about, give its path."
            );
        }
    }

    /// <summary>Files wait for the end, so that all the names can be checked before any is written.</summary>
    protected override void TakeFile(string path)
    {
        if (!NeedsWholeInput)
            ProcessFile(path);
        else if (!_files.Contains(path))
            _files.Add(path);
    }

    protected override void Complete()
    {
        if (_files.Count > 0 && Try(Destination ?? RejectPath, PlanDestinations))
            _files.ForEach(ProcessFile);
    }

    protected override void Process(Table table)
    {
        PlanDestinations();
        SaveTarget? kept = InPlace ? Destinations.InPlace(table, keepsBackup: !NoBackup) : _destinations?.For(table),
            rejects = _rejectDestinations?.For(table);
        RefuseClashes(kept, rejects);
        var fix = new InvalidRecordFix(table, Rules);

        // Both are asked for, so that a dry run names both.
        bool mayWrite =
            MayWrite(kept, $"Write the valid records of {table.Name}")
            & MayWrite(rejects, $"Write the {Visible.Count(fix.RejectCount, "invalid record")} of {table.Name}");
        var export = new ExportOptions { Delimiter = Reading.Delimiter, Encoding = Reading.Encoding };
        PairSaver? pair = rejects is null || !mayWrite ? null : new(fix, rejects, export);
        if (kept is null)
        {
            pair?.SaveRejects();
            Emit(fix);
        }
        else if (mayWrite)
        {
            Action<Change>? listChange = ListChange ? WriteObject : null;
            ChangeSummary summary = pair?.Save(kept, listChange) ?? new TableSaver(fix, kept, export).Save(listChange);
            if (!ListChange)
                WriteObject(summary);
        }
    }

    private void Emit(Fix fix)
    {
        var totals = new FixTotals();
        if (ListChange)
            FixOutput.ListChanges(fix, totals, WriteObject);
        else
            FixOutput.EmitRecords(fix, totals, RecordObjects.For, WriteObject);
        totals.Warn(fix);
    }

    private void PlanDestinations()
    {
        _destinations ??= Destination is null ? null : new(SessionState.Target(Destination), _files, Force);
        try
        {
            _rejectDestinations ??= WritesRejects ? new(SessionState.Target(RejectPath!), _files, Force) : null;
        }
        catch (TableException error) when (error.Id == ErrorId.DestinationIsSource)
        {
            throw new TableException(
                error.Id,
                $"-RejectPath '{RejectPath}' would replace an input. Give another name."
            );
        }
    }

    private void RefuseClashes(SaveTarget? kept, SaveTarget? rejects)
    {
        if (kept is not null && rejects is not null && Destinations.AreSameFile(kept.Path, rejects.Path))
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"-Destination and -RejectPath both name '{kept.Path}'. Give two names."
            );
        }

        foreach (SaveTarget target in ((SaveTarget?[])[kept, rejects]).OfType<SaveTarget>())
        {
            Piped?.RefuseOwnTable(target.Path);
            if (Rules.Schema?.Path is { } schema && Destinations.AreSameFile(schema, target.Path))
            {
                throw new TableException(
                    ErrorId.DestinationIsSource,
                    $"'{target.Path}' is the schema. Give another name."
                );
            }
        }
    }

    private bool MayWrite(SaveTarget? target, string action)
    {
        if (target is null)
            return true;
        if (!ShouldWrite(target.Path, action))
            return false;
        RefuseIfIncomplete(target);
        return true;
    }
}
