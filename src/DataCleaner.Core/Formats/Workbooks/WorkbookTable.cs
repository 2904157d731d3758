using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks;

/// <summary>One sheet of an .xlsx or .xlsm workbook.</summary>
public sealed class WorkbookTable : SheetTable
{
    private readonly DateTime _lastWritten;

    /// <summary>Takes ownership of <paramref name="file"/> and <paramref name="package"/>, unless it fails.</summary>
    internal WorkbookTable(string path, Stream file, Package package, string part, SheetOptions options, IRunHost host)
        : this(path, file, package, part, options, host, File.GetLastWriteTimeUtc(path)) { }

    private WorkbookTable(
        string path,
        Stream file,
        Package package,
        string part,
        SheetOptions options,
        IRunHost host,
        DateTime lastWritten
    )
        : base(path, file, () => new Workbook(package, part), options, host) =>
        (Package, MainPart, _lastWritten) = (package, part, lastWritten);

    internal Package Package { get; }

    internal string MainPart { get; }

    internal Workbook Workbook => (Workbook)Source;

    /// <summary>False for one that came through a named pipe.</summary>
    internal bool IsInFile => Package.File is FileStream;

    internal override void ThrowIfChanged()
    {
        if (IsInFile && File.GetLastWriteTimeUtc(Path!) != _lastWritten)
        {
            throw new TableException(
                ErrorId.SourceChanged,
                $"{Name} changed while it was being read. Try again when nothing is writing to it, or work on a copy."
            );
        }
    }

    internal override void ReleaseFile() => Package.File.Dispose();
}
