using System.Globalization;
using System.Text;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Formats.Workbooks.Exporting;
using DataCleaner.Notation;
using DataCleaner.Pipeline.Completion;
using DataCleaner.Reading;
using DataCleaner.Storage;
using DataCleaner.Transforms.Combining;
using DataCleaner.Writing;

namespace DataCleaner.Commands;

[Cmdlet(VerbsData.Export, "Table", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportTableCommand : ModuleCmdlet
{
    private ExportOptions? _options;
    private SaveTarget? _target;
    private SheetExport? _sheet;
    private PipedRecords? _records;
    private bool _targetIsListedTable;

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(DelimiterCompleter))]
    public string? Delimiter { get; set; }

    [Parameter]
    [EncodingArgument]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public LineEnding LineEnding { get; set; }

    [Parameter]
    public SwitchParameter QuoteAll { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter Append { get; set; }

    [Parameter]
    public SwitchParameter ForExcel { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    protected override bool NeedsWholeInput => true;

    protected override bool Emits => false;

    protected override void Begin()
    {
        DateFormat? dates = DateFormat is null ? null : new(DateFormat, "-DateFormat", CultureInfo.InvariantCulture);
        if (dates?.Warning is { } warning)
            Warn(warning);
        _options = new ExportOptions
        {
            Delimiter = Delimiter is null ? null : Delimiters.Parse(Delimiter),
            Encoding = Encoding,
            LineEnding = IsBound(nameof(LineEnding)) ? LineEnding : null,
            QuoteAll = QuoteAll,
            NoHeader = NoHeader,
            ForExcel = ForExcel,
            Sheet = Sheet,
            KeepsDateText = dates is not null,
        };
        Try(Path, () => _target = PlanTarget(SessionState.Target(Path)));
        if (
            _target is not null
            && File.Exists(_target.Path)
            && !MyInvocation.ExpectingInput
            && !IsBound(nameof(InputObject))
        )
        {
            throw Errors.Missing("the records to write, by piping them in");
        }

        if (_target is not null && ShouldWrite(_target.Path, Append ? "Append the records" : "Write the table"))
            _records = new PipedRecords(this) { DateFormat = dates };
        _records?.Table.ForgetObjects();
        if (_records is not null)
            WritingCmdlet.WroteListedTable += NoteListedTable;
    }

    protected override void TakeInput()
    {
        if (_records is not null && InputObject?.BaseObject is ChangeSummary { Destination: { } written })
            NoteListedTable(written);
        if (_records is null || _records.TryAddPiped(InputObject))
            return;
        foreach (object item in PipedRecords.Rows(InputObject))
        {
            if (PipedRecords.Unwrap(item) is string)
                throw Errors.TextIsNoRecord();
            _records.Add(item);
        }
    }

    protected override void EndInput()
    {
        if (_records is not null)
            Try(Path, () => Save(_records, _target!));
    }

    protected override void Release()
    {
        WritingCmdlet.WroteListedTable -= NoteListedTable;
        _records?.Dispose();
    }

    private void NoteListedTable(string path) => _targetIsListedTable |= Destinations.AreSameFile(path, _target!.Path);

    private SaveTarget PlanTarget(string path)
    {
        if (!SheetExport.IsFor(path))
        {
            return Sheet is null
                ? Destinations.ForNewTable(path, Force || Append)
                : throw new TableException(
                    ErrorId.InvalidOption,
                    $"-Sheet is for a workbook, which '{path}' is not. End the name in .xlsx, or leave out -Sheet."
                );
        }

        string[] forText =
        [
            nameof(Delimiter),
            nameof(Encoding),
            nameof(LineEnding),
            nameof(QuoteAll),
            nameof(ForExcel),
        ];
        foreach (string parameter in forText.Where(IsBound))
            Warn($"-{parameter} is for text files, and has no effect on a workbook.");
        return (_sheet = new SheetExport(path, _options!, Force, Append, this)).Target;
    }

    private void Save(PipedRecords records, SaveTarget target)
    {
        RefuseIfIncomplete(target);
        if (_targetIsListedTable && (_sheet is null || Force || Append))
        {
            throw new TableException(
                ErrorId.DestinationIsSource,
                $"An earlier command in the pipeline has just written its table to '{target.Path}'. "
                    + "The piped results would destroy that table, so they were not saved. Give another name."
            );
        }
        if (_sheet is not null)
        {
            // Findings may go on a new sheet of the workbook that they are about.
            if (Force || Append)
                records.RefuseOwnTable(target.Path);
            _sheet.Save(records.Table, records.Table.Count);
            return;
        }
        records.RefuseOwnTable(target.Path);
        if (Append && (records.Table.Count == 0 ? File.Exists(target.Path) : TryAppend(records.Table, target.Path)))
            return;
        string? change = records.Table.Count == 0 ? null : ReplacedTable.Warning(target.Path, _options!);
        bool empties = records.Table.Count == 0 && new FileInfo(target.Path) is { Exists: true, Length: > 3 };
        new TableSaver(new Fix(records.Table), target, _options).Save();
        if (empties)
        {
            string outcome = records.Table.Width == 0 || NoHeader ? "is now empty" : "now holds only a header";
            Warn($"No records were piped in, so '{target.Path}' {outcome}.");
        }
        if (change is not null)
            Warn(change);
    }

    /// <returns>False if there is no table to append to.</returns>
    private bool TryAppend(Table records, string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
            return false;
        if (StructuredAppend.Try(records, path, _options!))
            return true;
        using FileTable table = AppendFix.Open(path, records, _options!);
        if (table.Fields.Count == 0)
            return false;
        new TableSaver(
            new AppendFix(table, records, _options!),
            Destinations.InPlace(table, keepsBackup: false)
        ).Save();
        return true;
    }
}
