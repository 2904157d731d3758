using DataCleaner.Editing;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Json;
using DataCleaner.Formats.Parquet;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Binary;
using DataCleaner.Formats.Workbooks.OpenDocument;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats;

/// <summary>The list of formats. A file is read by its content, and written by its extension.</summary>
public static class TableFormats
{
    private static readonly DelimitedFormat Delimited = new();

    /// <summary>Formats are offered a file in this order. Extensions are in capitals.</summary>
    private static readonly (ITableFormat Format, string[] Extensions)[] All =
    [
        (new WorkbookFormat(), [".XLSX", ".XLSM"]),
        (new OpenDocumentFormat(), [".ODS"]),
        (new BinaryWorkbookFormat(), [".XLS", ".XLSB"]),
        (new ParquetFormat(), [".PARQUET", ".PQ"]),
        (new JsonFormat(), JsonFormat.Extensions),
        (Delimited, DelimitedFormat.Extensions),
    ];

    /// <summary>Opens a file as whatever kind of table its content says it is.</summary>
    public static Table Open(string path, ReadOptions options, IRunHost host)
    {
        Stream file = SourceFile.OpenStream(path);
        try
        {
            byte[] start = SourceFile.ReadStart(file);
            Table? table = null;
            for (int next = 0; table is null; next++)
                table = All[next].Format.TryOpen(path, ref file, start, options, host);
            return table;
        }
        catch (Exception error)
        {
            file.Dispose();
            if (error is IOException)
                throw SourceFile.CannotRead(path, error);
            throw;
        }
    }

    /// <summary>Refuses a name that promises a format which cannot be written.</summary>
    /// <param name="source">The table to be written, if it is known yet.</param>
    public static void RequireWritable(string path, Table? source = null) => ToWrite(path, source);

    /// <summary>
    /// Whether a destination asks for another format than that of the source. A folder or an unknown name does not.
    /// </summary>
    public static bool AsksToConvert(string source, string destination) =>
        FileExtensions.ExtensionOf(destination) is var extension
        && extension != FileExtensions.ExtensionOf(source)
        && Named(extension) is not null;

    /// <summary>
    /// Null for a table that cannot be changed in place. A file keeps its format then, whatever its name.
    /// </summary>
    internal static IWritableFormat? ToChangeInPlace(Table table) =>
        All.Select(row => row.Format)
            .OfType<IWritableFormat>()
            .FirstOrDefault(format => format.CanChangeInPlace(table));

    /// <returns>The writer, and the fix as it applies to a file of that format.</returns>
    internal static (ITableWriter Writer, Fix Fix) WriterFor(Fix fix, SaveTarget target, ExportOptions export)
    {
        IWritableFormat format =
            (target.IsInPlace ? ToChangeInPlace(fix.Table) : null) ?? ToWrite(target.Path, fix.Table);
        fix = format.Adapt(fix, target, export);
        return (format.CreateWriter(fix, target, export), fix);
    }

    internal static ITableFormat? Named(string extension) =>
        Array.Find(All, row => row.Extensions.Contains(extension)).Format;

    private static IWritableFormat ToWrite(string path, Table? source)
    {
        string extension = FileExtensions.ExtensionOf(path);

        // The fixes for characters also serve JSON or a web page, whose copy is still what its name says.
        if (
            FileExtensions.IsDocument(extension)
            && source is FileTable { GivenOptions.TakesAnyText: true }
            && FileExtensions.ExtensionOf(source.FileName!) == extension
        )
        {
            return Delimited;
        }
        IWritableFormat format = Named(extension) switch
        {
            IWritableFormat named => named,
            null when !FileExtensions.IsDocument(extension) && !FileExtensions.IsBinary(extension) => Delimited,
            _ => throw FileNames.Refusal(
                path,
                "delimited text",
                "End the name in .csv, .tsv, .xlsx, .json or .parquet. Add .gz to compress a text file."
            ),
        };
        format.RequireWritable(path);
        return format;
    }
}
