using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Exporting;

/// <summary>Writes records to one sheet of a workbook, and keeps everything else that the workbook has.</summary>
public sealed class SheetExport
{
    private readonly ExportOptions _options;
    private readonly bool _replaces,
        _appends;
    private readonly IRunHost _host;

    /// <summary>Fails at once if the sheet cannot be written, before any record is asked for.</summary>
    public SheetExport(string path, ExportOptions options, bool replaces, bool appends, IRunHost host)
    {
        (Target, _options, _replaces, _appends, _host) = (
            new(path, MayReplace: true),
            options,
            replaces,
            appends,
            host
        );
        if (options.Sheet is { } name && SheetLimits.ProblemWith(name) is { } problem)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"Excel does not allow the sheet name '{Visible.Text(name)}', because it {problem}. Choose another "
                    + "name."
            );
        }
        WithWorkbook((_, _) => { });
    }

    public SaveTarget Target { get; }

    private string Path => Target.Path;

    public static bool IsFor(string path) => TableFormats.Named(Delimiters.ExtensionOf(path)) is WorkbookFormat;

    public void Save(Table records, long count) =>
        WithWorkbook(
            (old, sheet) =>
            {
                if (old is null)
                    new TableSaver(new Fix(records), Target with { MayReplace = File.Exists(Path) }, _options).Save();
                else if (sheet is null || !_appends)
                    WriteSheet(old, sheet, records, count);
                else if (count > 0)
                    Append(old, sheet, records, count);
            }
        );

    /// <param name="work">Gets the workbook and the sheet, each only if it is there.</param>
    private void WithWorkbook(Action<OldWorkbook?, Sheet?> work) => OldWorkbook.Guard(Path, () =>
        {
            using OldWorkbook? old = OldWorkbook.TryOpen(Path, _host.Cancellation);
            if (old is null && _appends && new FileInfo(Path) is { Exists: true, Length: > 0 })
            {
                throw new TableException(
                    ErrorId.NotATable,
                    $"'{Path}' is not a workbook, despite its extension, so nothing was added. "
                        + "Rename it, or give another "
                        + "name."
                );
            }

            if (old is null && !_replaces && !_appends && File.Exists(Path))
                throw AtomicFile.Exists(Path);
            work(old, old is null ? null : Choose(old));
        });

    /// <returns>Null for a sheet that is to be added.</returns>
    private Sheet? Choose(OldWorkbook old)
    {
        string name = _options.Sheet ?? (old.Sheets is [var only] ? only.Name : NewWorkbookWriter.UsualSheet);
        Sheet? sheet = old.Sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (sheet is null && _options.Sheet is not null)
            return null;
        if (!_replaces && !_appends)
        {
            throw new TableException(
                ErrorId.DestinationExists,
                (
                    _options.Sheet is null
                        ? $"'{Path}' exists already, with {old.SheetNames}. "
                        : $"'{Path}' has a sheet '{Visible.Text(sheet!.Name)}' already. "
                ) + "Give -Sheet with a new name to add a sheet, -Append to add rows, or -Force to replace the sheet."
            );
        }
        return sheet is null
                ? throw new TableException(
                    ErrorId.MissingParameter,
                    $"'{Path}' has several sheets, and none was chosen. Give -Sheet a new name, or one of "
                        + $"{old.SheetNames}."
                )
            : sheet.Part is null
                ? throw new TableException(
                    ErrorId.InvalidOption,
                    $"The sheet '{Visible.Text(sheet.Name)}' of '{Path}' is a chart, or has no cells for another "
                        + "reason. Give another -Sheet."
                )
            : sheet;
    }

    private void WriteSheet(OldWorkbook old, Sheet? replaced, Table table, long count)
    {
        using var file = new AtomicFile(Target, compresses: false);
        var parts = new PackageParts(old.Package, file, _host.Cancellation);
        if (replaced is not null)
            new SheetAttachments(old, parts, replaced, Path).Drop();
        using var records = new SheetRecords(new Fix(table), _options);
        records.Read(null);
        var book = new WorkbookBuilder(parts, old.MainPart);
        records.WriteTo(
            book,
            replaced is null
                ? book.AddSheet(_options.Sheet!)
                : book.ReplaceSheet(replaced, old.Sheets.IndexOf(replaced))
        );
        Commit(book, file, old, records);
        if (replaced is not null && count == 0)
        {
            _host.Warn(
                $"No records were piped in, so the sheet '{Visible.Text(replaced.Name)}' of '{Path}' now has none."
            );
        }
    }

    private void Append(OldWorkbook old, Sheet sheet, Table table, long count)
    {
        using var file = new AtomicFile(Target, compresses: false);
        var place = AppendPlace.Find(Path, sheet.Name, table, _options.NoHeader);
        if (place.LastRow + count + (place.NeedsHeader ? 1 : 0) > SheetLimits.Rows)
        {
            throw SheetLimits.TooLarge(
                $"With these records, the sheet '{Visible.Text(sheet.Name)}' of '{Path}' would have more than Excel's "
                    + $"{Visible.Number(SheetLimits.Rows)} rows."
            );
        }

        using var records = new SheetRecords(place.Arrangement, _options with { NoHeader = !place.NeedsHeader });
        records.Read(null);
        records.NoteCodes(place.FieldsWithCodes);
        var parts = new PackageParts(old.Package, file, _host.Cancellation);
        var book = new WorkbookBuilder(parts, old.MainPart);
        var append = new SheetAppend(book, parts, sheet, place, records, Path);
        append.Write(old.Sheets.IndexOf(sheet), _host.Cancellation);
        Commit(book, file, old, records);
    }

    private void Commit(WorkbookBuilder book, AtomicFile file, OldWorkbook old, SheetRecords records)
    {
        book.Finish();
        file.Close();
        old.Release();
        file.Commit(_host.Warn);
        foreach (string warning in records.Warnings(Path))
            _host.Warn(warning);
    }
}
