using System.Xml;
using DataCleaner.Text;

namespace DataCleaner.Reading;

/// <summary>A value for a term wherever the file has none. <paramref name="Field"/> is null for a term that is not in the file.</summary>
internal sealed record DefaultValue(string Name, int? Field, string Value);

/// <summary>What a Darwin Core Archive's meta.xml says of one of its tables.</summary>
internal sealed class DarwinCoreMeta
{
    private const int MostCharacters = 16 << 20;

    private readonly Dictionary<int, string> _names = [];
    private readonly string? _delimiter,
        _enclosure,
        _encoding;
    private readonly int _headerLines;

    private DarwinCoreMeta(XmlReader element)
    {
        IsCore = element.LocalName == "core";
        _delimiter = element.GetAttribute("fieldsTerminatedBy")?.Replace(@"\t", "\t");
        _enclosure = element.GetAttribute("fieldsEnclosedBy");
        _encoding = element.GetAttribute("encoding");
        _headerLines = Number(element, "ignoreHeaderLines", Limits.LinesAboveHeader) ?? 0;
    }

    public bool IsCore { get; }

    public List<string> Locations { get; } = [];

    public List<DefaultValue> Defaults { get; } = [];

    /// <summary>The core and its extensions; none if the XML is something else that happens to have the name.</summary>
    /// <exception cref="InvalidDataException">The XML is malformed, has a DTD, or gives an impossible value.</exception>
    public static List<DarwinCoreMeta> Parse(Stream xml)
    {
        var tables = new List<DarwinCoreMeta>();
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            MaxCharactersInDocument = MostCharacters,
        };
        try
        {
            using var reader = XmlReader.Create(xml, settings);
            if (reader.MoveToContent() != XmlNodeType.Element || reader.LocalName != "archive")
                return tables;
            while (reader.Read())
            {
                if (reader.NodeType != XmlNodeType.Element)
                    continue;
                if (reader.LocalName is "core" or "extension")
                    tables.Add(new DarwinCoreMeta(reader));
                else if (tables.Count > 0)
                    tables[^1].ReadChild(reader);
            }
        }
        catch (Exception error) when (error is XmlException or ArgumentException)
        {
            throw new InvalidDataException($"Its meta.xml is malformed or has a DTD: {error.Message}", error);
        }
        return tables;
    }

    /// <summary>Fills in whatever the user left unsaid. The defaults are those of the Darwin Core text guide.</summary>
    public ReadOptions Complete(ReadOptions given)
    {
        ReadOptions options = given with
        {
            Delimiter = given.Delimiter ?? DeclaredDelimiter(),
            Encoding = given.Encoding
                ?? CodePages.Find(string.IsNullOrEmpty(_encoding) ? "utf-8" : _encoding!)
                ?? throw new InvalidDataException(
                    $"Its meta.xml names the unknown encoding '{_encoding}'; give -Encoding."
                ),
            Quoting = given.Quoting ?? (_enclosure is "" ? Quoting.None : Quoting.Auto),
            Quote = _enclosure is "'" ? (byte)'\'' : (byte)'"',
        };
        if (!given.HasHeader || given.HeaderLine is not null)
            return options;
        if (_headerLines == 1)
            return options with { HeaderLine = 1 };
        string[] header = [.. Enumerable.Repeat("", _names.Count == 0 ? 0 : _names.Keys.Max() + 1)];
        foreach (var name in _names)
            header[name.Key] = name.Value;
        return options with { Header = header, HeaderIsPartial = true, SkippedLines = _headerLines };
    }

    private string? DeclaredDelimiter()
    {
        // XML turns a literal tab in an attribute into a space, so a space is left to detection.
        if (_delimiter is "" or " ")
            return null;
        return _delimiter is null ? ","
            : Delimiters.IsUsable(_delimiter) && _delimiter != _enclosure ? _delimiter
            : throw new InvalidDataException("Its meta.xml names an impossible delimiter; give -Delimiter.");
    }

    private void ReadChild(XmlReader element)
    {
        if (element.LocalName == "location")
        {
            Locations.Add(element.ReadString().Trim());
            return;
        }
        int? index = Number(element, "index", Limits.Fields - 1);
        if (element.LocalName is "id" or "coreid" or "coreId" && index is { } id && !_names.ContainsKey(id))
            _names[id] = element.LocalName;
        if (element.LocalName != "field")
            return;
        string term = (element.GetAttribute("term") ?? "").TrimEnd('/');
        string name = term[(term.LastIndexOfAny(['/', '#', ':']) + 1)..];
        if (index is { } field)
            _names[field] = name;
        if (element.GetAttribute("default") is { } value)
            Defaults.Add(new DefaultValue(name, index, value));
    }

    private static int? Number(XmlReader element, string attribute, int most)
    {
        if (element.GetAttribute(attribute) is not { Length: > 0 } text)
            return null;
        return
            int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
            && number >= 0
            && number <= most
            ? number
            : throw new InvalidDataException($"Its meta.xml has the impossible {attribute} '{text}'.");
    }
}
