using System.IO.Compression;
using DataCleaner.Text;

namespace DataCleaner.Reading;

/// <summary>The member of a zip that holds the table, with what meta.xml says of it.</summary>
internal sealed record ZipTable(ZipArchiveEntry Entry, DarwinCoreMeta? Meta)
{
    private static readonly string[] NoteNames = ["README", "LICENSE", "LICENCE", "CITATION", "RIGHTS", "COPYING"];

    public static ZipTable Choose(ZipArchive zip, string? wanted, string tableName)
    {
        List<ZipArchiveEntry> members = [.. zip.Entries.Where(IsContent)];
        RejectOfficeDocument(members, tableName);
        ZipArchiveEntry? metaEntry = members
            .Where(member => Matches(FileNameOf(member), "meta.xml"))
            .OrderBy(member => member.FullName.Length)
            .FirstOrDefault();
        string folder = metaEntry?.FullName[..^"meta.xml".Length] ?? "";

        if (wanted is not null)
        {
            ZipArchiveEntry entry = Named(members, wanted, tableName);
            bool isMeta = entry == metaEntry;
            return new(
                entry,
                isMeta
                    ? null
                    : Describe(metaEntry).Find(meta => meta.Locations.Any(location => IsAt(entry, folder, location)))
            );
        }
        if (Describe(metaEntry).Find(meta => meta.IsCore) is not { } core)
            return new(OnlyTable(members, tableName), null);
        if (core.Locations.Count > 1)
            throw Several(core.Locations, tableName);
        string coreLocation = core.Locations.FirstOrDefault() ?? "";
        return new(
            members.Find(member => IsAt(member, folder, coreLocation))
                ?? throw new InvalidDataException(
                    $"Its meta.xml names the core table '{coreLocation}', which is not in it."
                ),
            core
        );
    }

    public static string FileNameOf(ZipArchiveEntry entry) =>
        entry.FullName[(entry.FullName.LastIndexOfAny(['/', '\\']) + 1)..];

    private static List<DarwinCoreMeta> Describe(ZipArchiveEntry? metaEntry)
    {
        if (metaEntry is null)
            return [];
        using var xml = new CheckedZipStream(metaEntry);
        return DarwinCoreMeta.Parse(xml);
    }

    private static ZipArchiveEntry Named(List<ZipArchiveEntry> members, string wanted, string tableName)
    {
        if (members.Find(member => member.FullName == wanted) is { } exact)
            return exact;
        List<ZipArchiveEntry> found = members.FindAll(member =>
            IsAt(member, "", wanted) || Matches(FileNameOf(member), wanted)
        );
        return found.Count switch
        {
            1 => found[0],
            0 => throw new TableException(
                ErrorId.EntryNotFound,
                $"{tableName} has no member '{wanted}'. Give -Entry one of: {Visible.List(NamesOf(members), 30)}."
            ),
            _ => throw Several(NamesOf(found), tableName),
        };
    }

    private static ZipArchiveEntry OnlyTable(List<ZipArchiveEntry> members, string tableName)
    {
        List<ZipArchiveEntry> tables =
            members.Count == 1
                ? members
                : members.FindAll(member =>
                    Delimiters.ExtensionOf(member.FullName) is ".CSV" or ".TSV" or ".TAB" or ".TXT" or ".PSV" or ".DAT"
                );
        if (tables.FindAll(member => !IsNote(member)) is { Count: > 0 } others)
            tables = others;
        return tables.Count switch
        {
            1 => tables[0],
            0 => throw new TableException(
                ErrorId.NotATable,
                $"{tableName} is a zip with no table in it. If one of its members is a table, name it with -Entry: {Visible.List(NamesOf(members), 30)}."
            ),
            _ => throw Several(NamesOf(tables), tableName),
        };
    }

    private static void RejectOfficeDocument(List<ZipArchiveEntry> members, string tableName)
    {
        bool Has(string start) => members.Exists(member => member.FullName.StartsWith(start, StringComparison.Ordinal));
        if (Has("xl/workbook") || (Has("mimetype") && Has("content.xml")))
            throw new TableException(ErrorId.NotATable, $"{tableName} seems to be {BinaryFormats.Workbook}.");
        if (Has("[Content_Types].xml"))
        {
            throw new TableException(
                ErrorId.NotATable,
                $"{tableName} seems to be an Office document. Save its table as CSV."
            );
        }
    }

    private static TableException Several(List<string> names, string tableName) =>
        new(
            ErrorId.AmbiguousEntry,
            $"{tableName} holds several tables. Choose one with -Entry: {Visible.List(names, 30)}."
        );

    private static List<string> NamesOf(List<ZipArchiveEntry> members) => members.ConvertAll(member => member.FullName);

    private static bool IsContent(ZipArchiveEntry entry) =>
        FileNameOf(entry) is [not '.', ..] && !entry.FullName.StartsWith("__MACOSX", StringComparison.Ordinal);

    private static bool IsNote(ZipArchiveEntry entry) =>
        Delimiters.ExtensionOf(entry.FullName) == ".TXT"
        && NoteNames.Any(note => FileNameOf(entry).StartsWith(note, StringComparison.OrdinalIgnoreCase));

    private static bool IsAt(ZipArchiveEntry entry, string folder, string location) =>
        Matches(
            entry.FullName.Replace('\\', '/'),
            (folder + (location.StartsWith("./", StringComparison.Ordinal) ? location[2..] : location)).Replace(
                '\\',
                '/'
            )
        );

    private static bool Matches(string name, string wanted) => name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
}
