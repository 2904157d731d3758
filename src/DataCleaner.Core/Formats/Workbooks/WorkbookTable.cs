using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks;

/// <summary>One sheet of an .xlsx or .xlsm workbook.</summary>
public sealed class WorkbookTable : SheetTable
{
    /// <summary>Takes ownership of <paramref name="file"/> and <paramref name="package"/>, unless it fails.</summary>
    internal WorkbookTable(string path, Stream file, Package package, string part, SheetOptions options, IRunHost host)
        : base(path, file, () => new Workbook(package, part), options, host) => (Package, MainPart) = (package, part);

    internal Package Package { get; }

    internal string MainPart { get; }
}
