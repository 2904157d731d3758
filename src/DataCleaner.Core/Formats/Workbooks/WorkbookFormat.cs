using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Workbooks.Mending;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Excel workbooks.</summary>
internal sealed class WorkbookFormat : IWritableFormat
{
    public Table? TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host)
    {
        if (BinaryFormats.IsZip(start))
        {
            file = SourceFile.Rewound(file, start);
            return WorkbookFile.TryOpen(path, file, new SheetOptions(options), host);
        }
        return null;
    }

    public bool CanChangeInPlace(Table table) => table is WorkbookTable { IsInFile: true };

    public void RequireWritable(string path) { }

    /// <summary>A workbook that is saved as a workbook is edited, unless the fix makes a new table.</summary>
    public Fix Adapt(Fix fix, SaveTarget target, ExportOptions export) =>
        fix is { Table: WorkbookTable table, Appended: null, MakesNewTable: false }
        && !export.Converts
        && (target.IsInPlace || !target.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
            ? new WorkbookFix(fix, table)
            : fix;

    public ITableWriter CreateWriter(Fix fix, SaveTarget target, ExportOptions export) =>
        fix is WorkbookFix mending ? new WorkbookMender(mending, target) : new NewWorkbookWriter(fix, target, export);
}
