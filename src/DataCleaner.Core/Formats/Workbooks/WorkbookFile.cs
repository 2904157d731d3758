using DataCleaner.Formats.Containers;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Workbooks;

/// <summary>Distinguishes a workbook from other zips.</summary>
internal static class WorkbookFile
{
    /// <summary>Takes ownership of <paramref name="file"/> only if it returns a table.</summary>
    /// <returns>Null for a zip that is not such a workbook, or is too damaged to identify.</returns>
    public static Table? TryOpen(string path, Stream file, SheetOptions options, IRunHost host) =>
        TryOpenZip(file, host, package =>
            MainPartOf(package) is { } part ? new WorkbookTable(path, file, package, part, options, host) : null
        );

    /// <summary>Offers a zip to a format. Unless that makes a table of it, the package is closed again.</summary>
    public static Table? TryOpenZip(Stream file, IRunHost host, Func<Package, Table?> tryOpen)
    {
        if (TryOpenPackage(file, host) is not { } package)
            return null;
        Table? table = null;
        try
        {
            return table = tryOpen(package);
        }
        finally
        {
            if (table is null)
                package.Dispose();
        }
    }

    public static TableException HasPassword(string path) =>
        new(ErrorId.NotATable, $"'{path}' is protected by a password. Open it, and save a copy without one.");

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
        const string Usual = "xl/workbook.xml";
        if (package.Has(Usual))
            return Usual;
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
}
