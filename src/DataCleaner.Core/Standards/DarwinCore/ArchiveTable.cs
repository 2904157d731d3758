using System.IO.Compression;
using System.Xml;
using DataCleaner.Reading;
using DataCleaner.Writing;

namespace DataCleaner.Standards;

/// <summary>How a table of a Darwin Core Archive is tied to the others.</summary>
/// <param name="RowType">The last part of its class's URI.</param>
internal sealed record ArchiveTable(bool IsCore, string RowType)
{
    /// <summary>The core's id, or an extension's coreid.</summary>
    public int? IdColumn { get; private set; }

    public List<string> Locations { get; } = [];

    /// <summary>Where meta.xml lies in the zip.</summary>
    private string Folder { get; init; } = "";

    public IEnumerable<string> Entries =>
        Locations.Select(location =>
            Folder + (location.StartsWith("./", StringComparison.Ordinal) ? location[2..] : location)
        );

    /// <summary>All the tables of the archive that this one is in; none if it is in none.</summary>
    public static List<ArchiveTable> Around(Table table)
    {
        if (table is not FileTable { File.Meta: not null } || !File.Exists(table.Path))
            return [];
        try
        {
            using var file = new FileStream(
                table.Path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            using var zip = new ZipMembers(file, table.Name);
            ZipArchiveEntry meta = zip
                .Entries.Where(entry =>
                    ZipTable.FileNameOf(entry).Equals("meta.xml", StringComparison.OrdinalIgnoreCase)
                )
                .OrderBy(entry => entry.FullName.Length)
                .First();
            using Stream xml = zip.Open(meta);
            return Read(xml, meta.FullName[..^"meta.xml".Length]);
        }
        catch (Exception error) when (FileSystem.IsFailure(error) || error is InvalidDataException or XmlException)
        {
            throw new TableException(
                ErrorId.ReadFailed,
                $"{table.Name} cannot be read a second time. {error.Message}",
                error
            );
        }
    }

    private static List<ArchiveTable> Read(Stream xml, string folder)
    {
        var tables = new List<ArchiveTable>();
        using var reader = XmlReader.Create(
            xml,
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null }
        );
        while (reader.Read())
        {
            string name = reader.NodeType == XmlNodeType.Element ? reader.LocalName : "";
            if (name is "core" or "extension")
            {
                tables.Add(
                    new(name == "core", (reader.GetAttribute("rowType") ?? "").Split('/')[^1]) { Folder = folder }
                );
            }
            else if (tables.Count > 0 && name == "location")
            {
                tables[^1].Locations.Add(reader.ReadString().Trim());
            }
            else if (
                tables.Count > 0
                && name is "id" or "coreid" or "coreId"
                && int.TryParse(reader.GetAttribute("index"), out int index)
            )
            {
                tables[^1].IdColumn = index;
            }
        }
        return tables;
    }
}
