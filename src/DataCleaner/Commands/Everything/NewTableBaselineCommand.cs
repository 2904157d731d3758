using DataCleaner.Audit.Baselines;
using DataCleaner.Formats;
using DataCleaner.Storage;

namespace DataCleaner.Commands;

[Cmdlet(VerbsCommon.New, "TableBaseline", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed partial class NewTableBaselineCommand : AuditCmdlet, IKeyParameter
{
    private readonly List<string> _files = [];
    private string? _earlier;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public object? Review { get; set; }

    protected override bool NeedsWholeInput => Destination is not null;

    protected override bool OutputMeansItsFile => true;

    protected override string IfNothingIsPiped => "no baseline was made";

    // In the settings, Force applies to the report and not to the baseline.
    private protected override IReadOnlyCollection<string> SkippedSettings => [nameof(Force)];

    protected override void UseBaseline(string argument)
    {
        _earlier = SessionState.Target(argument);

        // The settings may name the very file that this call makes for the first time.
        if (IsFromSettings(nameof(Baseline)) && !File.Exists(_earlier) && _earlier == DestinationPath)
            _earlier = null;
    }

    /// <summary>Files are processed at the end, so that nothing is written if there are several.</summary>
    protected override void TakeFile(string path)
    {
        if (!_files.Contains(path))
            _files.Add(path);
    }

    protected override void Complete()
    {
        if (Try(Destination, RefuseClashes))
            _files.ForEach(ProcessFile);
    }

    protected override void Process(Table table)
    {
        // An audit that found no case gives $null, which is an empty review.
        using Table? review = IsBound(nameof(Review))
            ? SideTable.Open(Review ?? Array.Empty<object>(), this, Transforms.Changes.Review.Open)
            : null;
        NewBaseline Make() => new(table, Options with { Key = FieldChoice.Of(Key) }, _earlier, review);
        if (DestinationPath is not { } path)
        {
            WriteObject(Make().Json());
            return;
        }
        SaveTarget target = ReplacedBaseline.TargetFor(path, _earlier, Force, table.Host);
        Piped?.RefuseOwnTable(target.Path);
        FileNames.RequireJson(target.Path, this);
        if (!ShouldWrite(target.Path, $"Write a baseline of {table.Name}"))
            return;
        RefuseIfIncomplete(target);
        Make().Save(target, Warn);
        WriteObject(InvokeProvider.Item.Get([target.Path], force: true, literalPath: true), enumerateCollection: true);
    }

    private string? DestinationPath => Destination is null ? null : SessionState.Target(Destination);

    private void RefuseClashes()
    {
        if (DestinationPath is not { } path)
            return;
        if (_files.Count + (Piped is null ? 0 : 1) > 1)
        {
            throw new TableException(
                ErrorId.DestinationForSeveral,
                "A baseline is made from one table at a time. Make one from the oldest table, "
                    + "and then one from each later table, giving the previous baseline as -Baseline."
            );
        }
        RefuseToReplace(path, nameof(Destination), [.. _files, SideTable.PathOf(Review, SessionState)]);
    }
}
