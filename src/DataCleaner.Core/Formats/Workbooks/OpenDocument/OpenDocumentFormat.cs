using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks.OpenDocument;

/// <summary>The spreadsheets of LibreOffice and others (.ods), which are read but not written.</summary>
internal sealed class OpenDocumentFormat : ITableFormat
{
    public Table? TryOpen(string path, ref Stream file, byte[] start, ReadOptions options, IRunHost host)
    {
        if (!BinaryFormats.IsZip(start))
            return null;
        file = SourceFile.Rewound(file, start);
        return TryOpen(path, file, new SheetOptions(options), host);
    }

    /// <inheritdoc cref="WorkbookFile.TryOpen"/>
    public static Table? TryOpen(string path, Stream file, SheetOptions options, IRunHost host) =>
        WorkbookFile.TryOpenZip(file, host, package =>
            IsOpenDocument(package)
                ? new SheetTable(path, file, () => new OpenDocumentWorkbook(package, path), options, host)
                : null
        );

    private static bool IsOpenDocument(Package package) =>
        (package.Has("mimetype") || package.Has(OpenDocumentWorkbook.Manifest))
        && (package.Has(OpenDocumentWorkbook.Content) || package.Has(OpenDocumentWorkbook.Encrypted));
}
