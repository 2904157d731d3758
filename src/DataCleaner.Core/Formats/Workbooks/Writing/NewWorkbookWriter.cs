using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Storage;
using DataCleaner.Writing;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>Writes a fixed table of any format as a new workbook with one plain sheet.</summary>
internal sealed class NewWorkbookWriter : ITableWriter
{
    public const string UsualSheet = "Sheet1";

    private readonly Fix _fix;
    private readonly SaveTarget _target;
    private readonly ExportOptions _export;
    private readonly List<string> _warnings = [];

    public NewWorkbookWriter(Fix fix, SaveTarget target, ExportOptions export)
    {
        if (target.IsInPlace)
        {
            throw new TableException(
                ErrorId.InPlaceArchive,
                $"Converting {fix.Table.Name} in place would lose its formulas, formats and other sheets. Give "
                    + "-Destination."
            );
        }

        if (target.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"A workbook is compressed already, and Excel could not open '{target.Path}'. Nothing was written. "
                    + "Leave out .gz."
            );
        }
        (_fix, _target, _export) = (fix, target, export);
    }

    public bool PreservesSource => false;

    public FixTotals Write(Action<Change>? listChange, Action<AtomicFile> commit)
    {
        using var file = new AtomicFile(_target, compresses: false);
        using var records = new SheetRecords(_fix, _export);
        FixTotals totals = records.Read(listChange);
        var book = WorkbookBuilder.New(file, _target.Path, _fix.Table.Host.Cancellation);
        records.WriteTo(book, book.AddSheet(_export.Sheet ?? SheetOfSource() ?? UsualSheet));
        book.Finish();
        file.Close();
        commit(file);
        _warnings.AddRange(records.Warnings(_target.Path));
        return totals;
    }

    public IEnumerable<string> Warnings() =>
        _export is { Converts: true } and not { Delimiter: null, Encoding: null, LineEnding: null }
            ?
            [
                $"'{_target.Path}' is a workbook, so it has no delimiter, encoding or line ending to choose.",
                .. _warnings,
            ]
            : _warnings;

    private string? SheetOfSource() =>
        _fix.Table is WorkbookTable { SheetName: { } name } && SheetLimits.ProblemWith(name) is null ? name : null;
}
