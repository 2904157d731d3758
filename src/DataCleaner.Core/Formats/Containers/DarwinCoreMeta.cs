using System.Xml;
using DataCleaner.Formats.Encodings;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Containers;

/// <summary>One field element of meta.xml.</summary>
/// <param name="Name">The last part of <paramref name="Uri"/>.</param>
/// <param name="Field">Null for a term that only has a default.</param>
internal sealed record DeclaredTerm(string Uri, string Name, int? Field, string? Default);

/// <summary>What a Darwin Core Archive's meta.xml says of one of its tables.</summary>
internal sealed class DarwinCoreMeta
{
    private const int MostCharacters = 16 << 20;

    private readonly Dictionary<int, string> _names = [];
    private readonly string _folder;
    private readonly string? _delimiter,
        _recordEnd,
        _enclosure,
        _encoding;

    private DarwinCoreMeta(XmlReader element, string folder)
    {
        _folder = folder;
        IsCore = element.LocalName == "core";
        RowType = (element.GetAttribute("rowType") ?? "").Split('/')[^1];
        _delimiter = Unescape(element.GetAttribute("fieldsTerminatedBy"));
        _recordEnd = Unescape(element.GetAttribute("linesTerminatedBy"));
        _enclosure = element.GetAttribute("fieldsEnclosedBy");
        _encoding = element.GetAttribute("encoding");
        HeaderLines = Number(element, "ignoreHeaderLines", Limits.LinesAboveHeader) ?? 0;
    }

    public bool IsCore { get; }

    /// <summary>The last part of its class's URI.</summary>
    public string RowType { get; }

    /// <summary>The core's id, or an extension's coreid.</summary>
    public int? IdColumn { get; private set; }

    /// <summary>The lines to ignore at the start of each of the table's files.</summary>
    public int HeaderLines { get; }

    /// <summary>In the order of the file. Several may share one field.</summary>
    public List<DeclaredTerm> Terms { get; } = [];

    /// <summary>The table's files, as meta.xml names them.</summary>
    public List<string> Locations { get; } = [];

    /// <summary>The table's files, as the zip names them.</summary>
    public IEnumerable<string> Entries => Locations.Select(location => ZipTable.EntryName(_folder, location));

    /// <summary>The core and its extensions; none if the XML is something else that happens to have the name.</summary>
    /// <param name="folder">Where meta.xml lies in the zip.</param>
    /// <exception cref="InvalidDataException">
    /// The XML is malformed, has a DTD, or gives an impossible value.
    /// </exception>
    public static List<DarwinCoreMeta> Parse(Stream xml, string folder)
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
                    tables.Add(new DarwinCoreMeta(reader, folder));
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
    /// <param name="start">The table's first bytes, which settle what meta.xml cannot say, or says wrongly.</param>
    public ReadOptions Complete(ReadOptions given, byte[] start)
    {
        Encoding encoding = given.Encoding ?? DeclaredEncoding(start);
        string text = (EncodingDetector.ByBom(start) ?? encoding).GetString(start);
        string? delimiter = given.Delimiter ?? DeclaredDelimiter(text);
        bool declaresQuote = _enclosure is [> ' ' and < '\u007F'];
        ReadOptions options = given with
        {
            IsDeclared = true,
            Delimiter = delimiter,
            Encoding = encoding,
            Quoting =
                given.Quoting
                ?? (
                    _enclosure is "" ? Quoting.None
                    : declaresQuote ? Quoting.Rfc4180
                    : Quoting.Auto
                ),
            Quote = declaresQuote ? (byte)_enclosure![0] : (byte)'"',
            RecordEnd = delimiter is not null && EndsRecords(text, delimiter) ? Utf8Text.Encode(_recordEnd!) : null,
        };
        if (!given.HasHeader || given.HeaderLine is not null)
            return options;
        if (HeaderLines == 1 || given.HeaderRowCount is not null)
            return options with { HeaderLine = 1 };
        string[] header = [.. Enumerable.Repeat("", _names.Count == 0 ? 0 : _names.Keys.Max() + 1)];
        foreach (var name in _names)
            header[name.Key] = name.Value;
        return options with { Header = header, HeaderIsPartial = true, SkippedLines = HeaderLines };
    }

    private static string? Unescape(string? text) =>
        text?.Replace(@"\t", "\t").Replace(@"\n", "\n").Replace(@"\r", "\r");

    private Encoding DeclaredEncoding(byte[] start)
    {
        Encoding encoding =
            CodePages.Find(string.IsNullOrEmpty(_encoding) ? "utf-8" : _encoding!)
            ?? throw new InvalidDataException(
                $"Its meta.xml names the unknown encoding '{_encoding}'; give -Encoding."
            );
        if (encoding.CodePage != CodePages.Utf16 || _encoding!.EndsWith("LE", StringComparison.OrdinalIgnoreCase))
            return encoding;

        // Plain UTF-16 may be in either byte order. Delimiters and line breaks have their zero in the high byte.
        int balance = 0;
        for (int at = 0; at < start.Length; at++)
            balance += start[at] == 0 ? 1 - (2 * (at & 1)) : 0;
        return balance >= 0 ? CodePages.Get(CodePages.Utf16BigEndian) : encoding;
    }

    /// <summary>
    /// Many archives declare one line ending and have another, so the text must bear the declaration out.
    /// </summary>
    private bool EndsRecords(string text, string delimiter)
    {
        if (_recordEnd is null or "" or " " || delimiter.Contains(_recordEnd))
            return false;
        int end = text.IndexOf(_recordEnd, StringComparison.Ordinal);
        if (end < 0 || (_recordEnd == "\r" && text[end..] is [_, '\n', ..]))
            return false;
        if (_recordEnd != "\r\n")
            return true;

        // Lines that end with a bare LF and are as wide as the rest are records.
        int Width(string line) => line.Split([delimiter], StringSplitOptions.None).Length;
        string[] lines = text.Split('\n');
        int width = lines.Max(Width);
        return !lines
            .Take(lines.Length - 1)
            .Where((line, index) => line is not [.., '\r'] && Width(line) == width && Width(lines[index + 1]) == width)
            .Any();
    }

    private string? DeclaredDelimiter(string text)
    {
        if (_delimiter is "")
            return null;

        // XML turns a literal tab in an attribute into a space.
        if (_delimiter is " ")
            return text.Split('\n')[0].Contains("\t") ? "\t" : " ";
        return _delimiter is null ? ","
            : Delimiters.IsUsable(_delimiter) && _delimiter != _enclosure ? _delimiter
            : throw new InvalidDataException("Its meta.xml names a delimiter that cannot be used; give -Delimiter.");
    }

    private void ReadChild(XmlReader element)
    {
        if (element.LocalName == "location")
        {
            Locations.Add(element.ReadString().Trim());
            return;
        }
        int? index = Number(element, "index", Limits.Fields - 1);
        if (element.LocalName is "id" or "coreid" or "coreId" && index is { } id)
        {
            IdColumn = id;
            if (!_names.ContainsKey(id))
                _names[id] = element.LocalName;
        }
        if (element.LocalName != "field")
            return;
        string term = (element.GetAttribute("term") ?? "").TrimEnd('/');
        string name = term[(term.LastIndexOfAny(['/', '#', ':']) + 1)..];
        if (index is { } field)
            _names[field] = name;
        Terms.Add(new DeclaredTerm(term, name, index, element.GetAttribute("default")));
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
            : throw new InvalidDataException($"Its meta.xml has the invalid {attribute} '{text}'.");
    }
}
