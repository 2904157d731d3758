using System.IO.Compression;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks;

/// <summary>A link from one part to another. <paramref name="Type"/> is the word that ends its URI.</summary>
internal sealed record Relationship(string Id, string Type, string Part);

/// <summary>The zip of an Office document: its parts, and the relationships that lead from one to the next.</summary>
internal sealed class Package : IDisposable
{
    private const long MostTightlyPacked = 512 << 20,
        MostListBytes = 32 << 20;
    private const int TightRatio = 100,
        MostListed = 500_000;

    private readonly Stream _file;
    private readonly ZipArchive _zip;
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly CancellationToken _cancellation;

    /// <summary>Leaves <paramref name="file"/> open.</summary>
    public Package(Stream file, CancellationToken cancellation)
    {
        _file = file;
        _cancellation = cancellation;
        _zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        foreach (ZipArchiveEntry entry in _zip.Entries)
            _parts[Resolve("", entry.FullName)] = entry;
    }

    /// <summary>How far through the file the last read was.</summary>
    public double Fraction => (double)_file.Position / _file.Length;

    /// <summary>The zip itself. Whoever reads it must set its position first.</summary>
    public Stream File => _file;

    /// <summary>The part that each member holds, in the order of the zip's directory.</summary>
    public IEnumerable<string> Parts => _zip.Entries.Select(entry => Resolve("", entry.FullName));

    public bool Has(string part) => _parts.ContainsKey(part);

    /// <summary>Real sheets pack about ten to one, so only a file that was made to swell is stopped here.</summary>
    public void RefuseEndlessUnpacking()
    {
        double tightlyPacked = _parts
            .Values.Where(part => part.Length / TightRatio > Math.Min(part.CompressedLength, _file.Length))
            .Sum(part => (double)part.Length);
        if (tightlyPacked > MostTightlyPacked)
            throw new OversizeException("would unpack to over 512 MiB, and over 100 times its size");
    }

    /// <summary>Starts on a part, inside its root element.</summary>
    public XmlScanner Open(string part, ReadOnlySpan<byte> root)
    {
        var xml = new XmlScanner(OpenBytes(part), _cancellation);
        try
        {
            return xml.NextChild(0) && xml.Tag.Is(root)
                ? xml
                : throw new InvalidDataException($"Its part '{Text.Visible.Text(part)}' does not have the expected content.");
        }
        catch
        {
            xml.Dispose();
            throw;
        }
    }

    /// <summary>A part's XML, as UTF-8.</summary>
    public Stream OpenBytes(string part) => new PartStream(EntryOf(part));

    /// <summary>A part that is no XML, byte for byte.</summary>
    public Stream OpenMember(string part) => new CheckedZipStream(EntryOf(part));

    private ZipArchiveEntry EntryOf(string part) =>
        _parts.TryGetValue(part, out ZipArchiveEntry? entry)
            ? entry
            : throw new InvalidDataException($"Its part '{Text.Visible.Text(part)}' is missing.");

    /// <summary>Stops a list that is held in memory from growing without end.</summary>
    public static void LimitList(int count, long bytes = 0)
    {
        if (count > MostListed || bytes > MostListBytes)
            throw new OversizeException("has too many sheets, parts or styles");
    }

    /// <param name="part">Empty for the package itself.</param>
    public List<Relationship> RelationshipsOf(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        var relationships = new List<Relationship>();
        using XmlScanner xml = Open($"{folder}_rels/{part[folder.Length..]}.rels", "Relationships"u8);
        while (xml.NextChild(1, "Relationship"u8))
        {
            LimitList(relationships.Count, xml.BytesRead);
            string type = xml.Tag.Text("Type"u8),
                target = Resolve(folder, xml.Tag.Text("Target"u8));
            relationships.Add(new Relationship(xml.Tag.Text("Id"u8), type[(type.LastIndexOf('/') + 1)..], target));
        }
        xml.Finish();
        return relationships;
    }

    public void Dispose() => _zip.Dispose();

    private static string Resolve(string folder, string target)
    {
        const int LongestZipName = ushort.MaxValue;
        if (target.Length > LongestZipName)
            throw new InvalidDataException("It refers to a part with an invalid name.");
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        var steps = new List<string>();
        foreach (string step in (target is ['/', ..] ? target : folder + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or ".."))
                steps.Add(step);
        }
        return string.Join("/", steps);
    }
}
