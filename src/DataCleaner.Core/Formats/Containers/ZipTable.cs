using System.IO.Compression;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Containers;

/// <summary>The members of a zip that hold the table, with what meta.xml says of it.</summary>
/// <param name="AllMeta">What meta.xml says of every table, this one included.</param>
internal sealed record ZipTable(
    ZipMembers Zip,
    List<ZipArchiveEntry> Entries,
    DarwinCoreMeta? Meta,
    List<DarwinCoreMeta> AllMeta
)
{
    private const int StartBytes = 64 << 10;

    private static readonly string[] NoteNames = ["README", "LICENSE", "LICENCE", "CITATION", "RIGHTS", "COPYING"];

    public static ZipTable Choose(ZipMembers zip, string? wanted, string tableName)
    {
        List<ZipArchiveEntry> members = [.. zip.Entries.Where(IsContent)];
        RejectOfficeDocument(members, tableName);
        ZipArchiveEntry? metaEntry = members
            .Where(member => Matches(FileNameOf(member), "meta.xml"))
            .OrderBy(member => member.FullName.Length)
            .FirstOrDefault();
        string folder = metaEntry?.FullName[..^"meta.xml".Length] ?? "";

        ZipArchiveEntry? named = wanted is null ? null : Named(members, wanted, tableName);
        List<DarwinCoreMeta> all = metaEntry is null || metaEntry == named ? [] : Describe(zip, metaEntry, folder);
        if (named is not null)
            return new(zip, [named], all.Find(meta => meta.Entries.Any(name => IsNamed(named, name))), all);
        if (all.Find(meta => meta.IsCore) is not { } core)
            return new(zip, [OnlyTable(members, tableName)], null, all);
        ZipArchiveEntry At(string location) =>
            members.Find(member => IsNamed(member, EntryName(folder, location)))
            ?? throw new InvalidDataException($"Its meta.xml names the core table '{location}', which is not in it.");
        return new(zip, [.. core.Locations.DefaultIfEmpty("").Select(At).Distinct()], core, all);
    }

    public ReadOptions Complete(ReadOptions given) => Meta?.Complete(given, Start()) ?? given;

    /// <param name="options">As <see cref="Complete"/> gave them.</param>
    public Stream Open(ReadOptions options)
    {
        if (Entries.Count == 1)
            return Zip.Open(Entries[0]);
        byte[] start = Start();
        Encoding encoding = EncodingDetector.ByBom(start) ?? options.Encoding ?? Encoding.UTF8;
        bool endsWithCr = LineEndDetector.LoneCrEndsLines(Utf8Text.Encode(encoding.GetString(start)));
        return new JoinedMembers(
            [.. Entries.Select(entry => (Func<Stream>)(() => Zip.Open(entry)))],
            Meta!.HeaderLines,
            options.RecordEnd is { } declared ? Utf8Text.Decode(declared)
                : endsWithCr ? "\r"
                : "\n",
            encoding.GetBytes
        );
    }

    public static string FileNameOf(ZipArchiveEntry entry) =>
        entry.FullName[(entry.FullName.LastIndexOfAny(['/', '\\']) + 1)..];

    public static string EntryName(string folder, string location) =>
        folder + (location.StartsWith("./", StringComparison.Ordinal) ? location[2..] : location);

    private byte[] Start()
    {
        using Stream member = Zip.Open(Entries[0]);
        return new BinaryReader(member).ReadBytes(StartBytes);
    }

    private static List<DarwinCoreMeta> Describe(ZipMembers zip, ZipArchiveEntry metaEntry, string folder)
    {
        using Stream xml = zip.Open(metaEntry);
        return DarwinCoreMeta.Parse(xml, folder);
    }

    private static ZipArchiveEntry Named(List<ZipArchiveEntry> members, string wanted, string tableName)
    {
        if (members.Find(member => member.FullName == wanted) is { } exact)
            return exact;
        List<ZipArchiveEntry> found = members.FindAll(member =>
            IsNamed(member, EntryName("", wanted)) || Matches(FileNameOf(member), wanted)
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

    private static bool IsNamed(ZipArchiveEntry entry, string name) =>
        Matches(entry.FullName.Replace('\\', '/'), name.Replace('\\', '/'));

    private static bool Matches(string name, string wanted) => name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
}
