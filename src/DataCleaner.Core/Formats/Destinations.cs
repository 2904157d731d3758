using DataCleaner.Formats.Structured;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Storage;
using DataCleaner.Tables;

namespace DataCleaner.Formats;

/// <summary>Decides where each input is written, and refuses what would lose data before anything is.</summary>
public sealed class Destinations
{
    private readonly string _destination;
    private readonly bool _isFolder,
        _mayReplace;
    private readonly HashSet<string> _sources;
    private readonly HashSet<string> _written = new(FileSystem.PathComparer);

    public Destinations(string destination, IReadOnlyList<string> sources, bool mayReplace)
    {
        _destination = destination;
        _mayReplace = mayReplace;
        _isFolder = Directory.Exists(destination) || Path.GetFileName(destination).Length == 0;
        _sources = new HashSet<string>(sources.Select(FileSystem.RealPath), FileSystem.PathComparer);
        if (sources.Count == 0 && _isFolder)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"'{destination}' is a folder, and piped records have no name of their own. Name a file."
            );
        }

        if (sources.Count > 1 && !_isFolder)
        {
            throw new TableException(
                ErrorId.DestinationForSeveral,
                $"'{destination}' is one file, but there are {sources.Count} inputs. Give a folder that exists."
            );
        }

        if (
            sources.GroupBy(Path.GetFileName, FileSystem.PathComparer).FirstOrDefault(named => named.Count() > 1) is
            { } clash
        )
        {
            throw SameName(clash.Key!);
        }

        foreach (string source in sources)
            RefuseSource(PathFor(Path.GetFileName(source)));
    }

    /// <summary>The target for a file that is not an input, such as a report.</summary>
    public static SaveTarget ForNewFile(string path, bool mayReplace) =>
        !mayReplace && File.Exists(path) ? throw AtomicFile.Exists(path) : new SaveTarget(path, mayReplace);

    public static SaveTarget ForNewTable(string path, bool mayReplace)
    {
        TableFormats.RequireWritable(path);
        return ForNewFile(path, mayReplace);
    }

    public static SaveTarget InPlace(Table table, bool keepsBackup)
    {
        if (table is SheetTable sheet and not WorkbookTable)
        {
            throw new TableException(
                ErrorId.InPlaceArchive,
                $"{table.Name} is {sheet.Source.FormatName}. "
                    + "That format can be read but not written, so the file cannot be "
                    + "changed in place. Give -Destination with a name that ends in .xlsx or .csv."
            );
        }

        if (table is StructuredTable { FormatName: var format })
        {
            throw new TableException(
                ErrorId.InPlaceArchive,
                $"{table.Name} is {format}, which cannot be changed in place, because its nesting, "
                    + "nulls and types could be lost. Give -Destination."
            );
        }
        if (TableFormats.ToChangeInPlace(table) is null)
        {
            throw new TableException(
                ErrorId.InPlaceArchive,
                $"{table.Name} is an archive, or a file of a kind that cannot be changed in place. Give -Destination."
            );
        }
        return Replacing(table, keepsBackup);
    }

    internal static SaveTarget Replacing(Table table, bool keepsBackup)
    {
        if (FileSystem.IsOpaqueLink(table.Path!))
        {
            throw new TableException(
                ErrorId.WriteFailed,
                $"{table.Name} may be a link, which Windows PowerShell cannot follow. Name the file that it points to, or give -Destination."
            );
        }
        return new SaveTarget(table.Path!, MayReplace: true, IsInPlace: true, keepsBackup);
    }

    public static bool AreSameFile(string left, string right) =>
        FileSystem.PathComparer.Equals(FileSystem.RealPath(left), FileSystem.RealPath(right));

    /// <summary>In a folder, a zip's table goes by the member's name.</summary>
    public string PathFor(Table table) => table.FileName is { } name ? PathFor(AsFileName(name)) : _destination;

    public SaveTarget For(Table table)
    {
        string path = PathFor(table);
        RefuseSource(path);
        return _written.Add(path) ? ForNewFile(path, _mayReplace) : throw SameName(Path.GetFileName(path));
    }

    /// <summary>
    /// A member may have any name. On Windows a colon would lead to another drive, or into a hidden stream.
    /// </summary>
    private static string AsFileName(string name) => string.Join("_", name.Split(Path.GetInvalidFileNameChars()));

    private string PathFor(string fileName) => _isFolder ? Path.Combine(_destination, fileName) : _destination;

    private void RefuseSource(string path)
    {
        if (_sources.Contains(FileSystem.RealPath(path)))
        {
            throw new TableException(
                ErrorId.DestinationIsSource,
                $"'{path}' is an input as well as the destination. Give -InPlace to change a file where it is."
            );
        }
    }

    private TableException SameName(string name) =>
        new(
            ErrorId.DestinationForSeveral,
            $"Several inputs would be written to '{PathFor(name)}'. Clean them one by one, to different names."
        );
}
