using System.Xml.Linq;
using DataCleaner.Storage;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>The copy of a package that is being written, with its lists of content types and relationships.</summary>
internal sealed class PackageParts(Package source, AtomicFile file, CancellationToken cancellation)
{
    private const string TypesPart = "[Content_Types].xml";

    private static readonly XNamespace TypeSpace = "http://schemas.openxmlformats.org/package/2006/content-types",
        LinkSpace = "http://schemas.openxmlformats.org/package/2006/relationships";

    private readonly Dictionary<string, XElement> _changed = new(StringComparer.OrdinalIgnoreCase);

    public Package Source => source;

    public PackageCopy Copy { get; } = new(source, file, cancellation);

    private XElement Types =>
        Change(
            TypesPart,
            new XElement(
                TypeSpace + "Types",
                DefaultType("rels", "application/vnd.openxmlformats-package.relationships+xml"),
                DefaultType("xml", "application/xml")
            )
        );

    public static string TypeOf(string kind) =>
        $"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml";

    public static string LinksPartOf(string part) => $"{FolderOf(part)}_rels/{part[FolderOf(part).Length..]}.rels";

    /// <summary>The XML of a part, which is written at the end with whatever was done to it.</summary>
    public XElement Change(string part, XElement ifMissing) =>
        _changed.TryGetValue(part, out XElement? root)
            ? root
            : _changed[part] = source.Has(part) ? Markup.Load(source, part) : ifMissing;

    public List<Relationship> LinksOf(string part) => source.Has(LinksPartOf(part)) ? source.RelationshipsOf(part) : [];

    /// <param name="pattern">A name with <c>{0}</c> for a number.</param>
    public string FreeName(string pattern, int first) =>
        Enumerable
            .Range(first, int.MaxValue - first)
            .Select(number => string.Format(CultureInfo.InvariantCulture, pattern, number))
            .First(part => !source.Has(part) && !source.Has(LinksPartOf(part)));

    public void SetType(string part, string? type)
    {
        Types
            .Elements()
            .Where(entry =>
                string.Equals((string?)entry.Attribute("PartName"), "/" + part, StringComparison.OrdinalIgnoreCase)
            )
            .Remove();
        if (type is not null)
        {
            Types.Add(
                new XElement(
                    TypeSpace + "Override",
                    new XAttribute("PartName", "/" + part),
                    new XAttribute("ContentType", type)
                )
            );
        }
    }

    /// <param name="from">Empty for the package itself.</param>
    /// <returns>The id of the new relationship.</returns>
    public string Link(string from, string to, string type)
    {
        XElement links = Links(from);
        HashSet<string?> taken = [.. links.Elements().Select(link => (string?)link.Attribute("Id"))];
        string id = Enumerable.Range(1, taken.Count + 1).Select(number => $"rId{number}").First(taken.Add),
            folder = FolderOf(from),
            up = "";
        for (; !to.StartsWith(folder, StringComparison.Ordinal); up += "../")
            folder = FolderOf(folder[..^1]);
        links.Add(
            new XElement(
                LinkSpace + "Relationship",
                new XAttribute("Id", id),
                new XAttribute("Type", type),
                new XAttribute("Target", up + to[folder.Length..])
            )
        );
        return id;
    }

    public void Unlink(string from, string id) =>
        Links(from).Elements().Where(link => (string?)link.Attribute("Id") == id).Remove();

    public void Drop(string part)
    {
        Copy.Drop(part);
        Copy.Drop(LinksPartOf(part));
        SetType(part, null);
    }

    /// <summary>Writes a changed part before the end.</summary>
    public void Flush(string part)
    {
        Copy.Write(part, target => Markup.Save(_changed[part], target));
        _changed.Remove(part);
    }

    public void Finish()
    {
        _changed.Keys.ToList().ForEach(Flush);
        Copy.Finish();
    }

    private static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];

    private static XElement DefaultType(string extension, string type) =>
        new(TypeSpace + "Default", new XAttribute("Extension", extension), new XAttribute("ContentType", type));

    private XElement Links(string part) => Change(LinksPartOf(part), new XElement(LinkSpace + "Relationships"));
}
