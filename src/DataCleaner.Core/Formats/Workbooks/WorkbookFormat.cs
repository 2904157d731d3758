using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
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

    public bool CanChangeInPlace(Table table) => false;

    public ITableWriter CreateWriter(Fix fix, SaveTarget target, ExportOptions export) =>
        new NewWorkbookWriter(fix, target, export);
}
