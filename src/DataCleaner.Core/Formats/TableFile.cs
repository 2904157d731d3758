using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Tables;

namespace DataCleaner.Formats;

public static class TableFile
{
    /// <summary>Opens a file as whatever kind of table its content says it is.</summary>
    public static Table Open(string path, ReadOptions options, IRunHost host)
    {
        Stream file = SourceFile.OpenStream(path);
        try
        {
            byte[] start = SourceFile.ReadStart(file);
            if (BinaryFormats.IsZip(start))
            {
                file = SourceFile.Rewound(file, start);
                if (WorkbookFile.TryOpen(path, file, new SheetOptions(options), host) is { } workbook)
                    return workbook;
            }
            else if (BinaryFormats.IsCompoundFile(start))
            {
                file = SourceFile.Rewound(file, start);
                WorkbookFile.RefuseCompoundFile(path, file);
            }
            return new FileTable(path, new SourceFile(path, file, options.Entry, start), options, host);
        }
        catch (Exception error)
        {
            file.Dispose();
            if (error is IOException)
                throw SourceFile.CannotRead(path, error);
            throw;
        }
    }
}
