using DataCleaner.Formats.Containers;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Tells a workbook from other zips, and names the kinds of workbook that are not read.</summary>
internal static class WorkbookFile
{
    private const string SaveAs = "Save it as .xlsx or CSV.";

    /// <summary>Takes ownership of <paramref name="file"/> only if it returns a table.</summary>
    /// <returns>Null for a zip that is no workbook, or is too damaged to tell.</returns>
    public static Table? TryOpen(string path, Stream file, SheetOptions options, IRunHost host)
    {
        if (TryOpenPackage(file, host) is not { } package)
            return null;
        Table? table = null;
        try
        {
            string? part = MainPartOf(package);
            if (part?.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) == true)
                throw NotRead(path, "is a binary workbook (.xlsb), which is not read. " + SaveAs);
            return table = part is null ? null : new WorkbookTable(path, file, package, part, options, host);
        }
        finally
        {
            if (table is null)
                package.Dispose();
        }
    }

    /// <summary>An old workbook and an encrypted new one are both compound files; the names inside differ.</summary>
    public static void RefuseCompoundFile(string path, Stream file)
    {
        const int HeaderBytes = 512,
            SectorShiftAt = 30,
            DirectorySectorAt = 48,
            NameBytes = 4096;
        var reader = new BinaryReader(file);
        byte[] header = reader.ReadBytes(HeaderBytes);
        if (header.Length < HeaderBytes || header[SectorShiftAt] is not (9 or 12))
            return;
        long directory = (BitConverter.ToUInt32(header, DirectorySectorAt) + 1L) << header[SectorShiftAt];
        file.Position = Math.Min(directory, file.Length);
        string names = Encoding.Unicode.GetString(reader.ReadBytes(NameBytes));
        if (names.Contains("EncryptedPackage\0") || names.Contains("DataSpaces\0"))
            throw NotRead(path, "is protected by a password. Open it, and save a copy without one.");
        if (names.Contains("Workbook\0") || names.Contains("Book\0"))
            throw NotRead(path, "is an Excel 97-2003 workbook (.xls), which is not read. " + SaveAs);
    }

    private static Package? TryOpenPackage(Stream file, IRunHost host)
    {
        try
        {
            return new Package(file, host.Cancellation);
        }
        catch (Exception error) when (ZipMembers.IsDamage(error))
        {
            return null;
        }
    }

    public static string? MainPartOf(Package package)
    {
        if (Array.Find(["xl/workbook.xml", "xl/workbook.bin"], package.Has) is { } usual)
            return usual;
        try
        {
            // Any name is allowed, and a Word document has a main part too.
            string? part = package.RelationshipsOf("").Find(link => link.Type == "officeDocument")?.Part;
            if (part is not null)
                package.Open(part, "workbook"u8).Dispose();
            return part;
        }
        catch (Exception error) when (error is OversizeException || ZipMembers.IsDamage(error))
        {
            return null;
        }
    }

    private static TableException NotRead(string path, string reason) => new(ErrorId.NotATable, $"'{path}' {reason}");
}
