using System.Xml.Linq;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Exporting;

/// <summary>A workbook that a sheet is to be written to. None of its cells is read.</summary>
internal sealed class OldWorkbook : IDisposable
{
    private readonly string _path;
    private readonly Stream _file;
    private readonly (long Length, DateTime Time) _stamp;

    private OldWorkbook(string path, Stream file, Package package, string mainPart)
    {
        (_path, _file, _stamp) = (path, file, StampOf(path));
        (Package, MainPart) = (package, mainPart);
        package.RefuseEndlessUnpacking();
        List<Relationship> links = package.RelationshipsOf(mainPart);
        Sheet SheetOf(XElement sheet)
        {
            string? id = sheet.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
            return new Sheet(
                (string?)sheet.Attribute("name") ?? "",
                (string?)sheet.Attribute("state") is "hidden" or "veryHidden",
                links.Find(link => link.Id == id && link.Type == "worksheet")?.Part
            );
        }

        XElement root = Markup.Load(package, mainPart);
        Sheets = [.. root.Elements(root.Name.Namespace + "sheets").Elements().Select(SheetOf)];
    }

    public Package Package { get; }

    public string MainPart { get; }

    public List<Sheet> Sheets { get; }

    public string SheetNames => Visible.List([.. Sheets.Select(sheet => $"'{Visible.Text(sheet.Name)}'")], 12);

    /// <returns>Null if there is no such file, or it is no workbook and so has no sheets to keep.</returns>
    public static OldWorkbook? TryOpen(string path, CancellationToken cancellation)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
            return null;
        Stream file = SourceFile.OpenStream(path);
        OldWorkbook? book = null;
        try
        {
            byte[] start = SourceFile.ReadStart(file);
            if (BinaryFormats.IsCompoundFile(start))
                throw CannotAdd(path, "is protected by a password, or is in Excel's old format");
            if (!BinaryFormats.IsZip(start))
                return null;
            var package = new Package(file, cancellation);
            return book =
                WorkbookFile.MainPartOf(package) is { } part
                && !part.EndsWith(".bin", StringComparison.OrdinalIgnoreCase)
                    ? new OldWorkbook(path, file, package, part)
                    : throw CannotAdd(path, "is not the kind of workbook that its extension suggests");
        }
        finally
        {
            if (book is null)
                file.Dispose();
        }
    }

    /// <summary>Runs work on a workbook, and puts its damage in words.</summary>
    public static void Guard(string path, Action work)
    {
        try
        {
            work();
        }
        catch (OversizeException error)
        {
            throw new TableException(
                error.Id,
                $"'{path}' {error.Message}. Nothing was written. Give another name.",
                error
            );
        }
        catch (Exception error) when (ZipMembers.IsDamage(error))
        {
            throw new TableException(
                ErrorId.BadArchive,
                $"'{path}' is a damaged workbook. {error.Message} Nothing was written. Delete it, or give another "
                    + "name.",
                error
            );
        }
    }

    /// <summary>
    /// Closes the file, so that it can be replaced. What someone else saved meanwhile must not be lost.
    /// </summary>
    public void Release()
    {
        Dispose();
        if (StampOf(_path) != _stamp)
        {
            throw new TableException(
                ErrorId.SourceChanged,
                $"'{_path}' changed while a sheet was being written to it. Nothing was written. Try again."
            );
        }
    }

    public void Dispose()
    {
        Package.Dispose();
        _file.Dispose();
    }

    private static (long, DateTime) StampOf(string path) =>
        new FileInfo(path) is { Exists: true } file ? (file.Length, file.LastWriteTimeUtc) : default;

    private static TableException CannotAdd(string path, string reason) =>
        new(
            ErrorId.NotATable,
            $"'{path}' {reason}, so its sheets cannot be kept. Nothing was written. Delete it, or give another name."
        );
}
