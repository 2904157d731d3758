using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Excel workbooks, which are read but not written.</summary>
internal sealed class WorkbookFormat : ITableFormat
{
    public Table? TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host)
    {
        if (BinaryFormats.IsZip(start))
        {
            file = SourceFile.Rewound(file, start);
            return WorkbookFile.TryOpen(path, file, new SheetOptions(options), host);
        }
        if (BinaryFormats.IsCompoundFile(start))
        {
            file = SourceFile.Rewound(file, start);
            WorkbookFile.RefuseCompoundFile(path, file);
        }
        return null;
    }
}
