using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks.Binary;

/// <summary>
/// Excel's binary workbooks, .xls and .xlsb, which are read but not written. A library reads their cells.
/// </summary>
internal sealed class BinaryWorkbookFormat : ITableFormat
{
    public const string MainPart = "xl/workbook.bin";

    private static IBinaryWorkbooks Library => Libraries.Create<IBinaryWorkbooks>("Workbooks.BinaryWorkbooks");

    public Table? TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host)
    {
        if (!BinaryFormats.IsZip(start) && !BinaryFormats.IsCompoundFile(start) && !BiffRecords.MayStart(start))
            return null;
        file = SourceFile.Rewound(file, start);
        return TryOpen(path, file, start, new SheetOptions(options), host);
    }

    /// <inheritdoc cref="WorkbookFile.TryOpen"/>
    public static Table? TryOpen(string path, Stream file, byte[] start, SheetOptions options, IRunHost host)
    {
        SheetTable TableOf(Func<IWorkbook> open) => new(path, file, open, options, host);
        if (!BinaryFormats.IsZip(start))
            return TableOf(() => OpenXls(path, file, BinaryFormats.IsCompoundFile(start), host));
        return WorkbookFile.TryOpenZip(file, host, package =>
            package.Has(MainPart) ? TableOf(() => OpenXlsb(path, package, host)) : null
        );
    }

    private static IWorkbook OpenXls(string path, Stream file, bool isCompound, IRunHost host)
    {
        // Before Excel 5, a file was the bare records.
        (byte[] bytes, bool isWhole) = isCompound
            ? WorkbookIn(new CompoundFile(file), path)
            : (BiffRecords.ReadAll(file), false);
        return Library.OpenXls(new BiffRecords(bytes, isWhole), path, host.Cancellation);
    }

    private static (byte[], bool) WorkbookIn(CompoundFile file, string path) =>
        file.Has("EncryptedPackage") ? throw WorkbookFile.HasPassword(path)
        : file.Has("Workbook") ? file.Read("Workbook", BiffRecords.LimitSize)
        : file.Has("Book") ? file.Read("Book", BiffRecords.LimitSize)
        : throw new TableException(
            ErrorId.NotATable,
            $"'{path}' seems to be an old Office file that is not a workbook. Save its table as .xlsx or CSV."
        );

    private static IWorkbook OpenXlsb(string path, Package package, IRunHost host)
    {
        // The library trusts a file, so its checksums and sizes are tested first.
        using (package)
            XlsbParts.Check(package, host.Cancellation);
        return Library.OpenXlsb(package.File, path, host.Cancellation);
    }
}

/// <summary>What the adapters provide. Both leave their source open.</summary>
internal interface IBinaryWorkbooks
{
    IWorkbook OpenXls(BiffRecords records, string path, CancellationToken cancellation);

    IWorkbook OpenXlsb(Stream file, string path, CancellationToken cancellation);
}
