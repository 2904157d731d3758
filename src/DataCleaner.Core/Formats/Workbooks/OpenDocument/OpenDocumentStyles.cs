using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks.OpenDocument;

/// <summary>
/// What the styles of an .ods file say about values: the format of numbers, and which sheets are hidden.
/// </summary>
internal sealed class OpenDocumentStyles
{
    private const int DeepestInheritance = 32,
        RecentCount = 256;

    private readonly Dictionary<string, string> _codes = [];
    private readonly Dictionary<string, NumberFormat> _formats = [];
    private readonly Dictionary<string, (string Data, string Parent)> _cellStyles = [];
    private readonly HashSet<string> _hiddenSheets = [];

    /// <summary>By a hash of the name, so that most cells need no string.</summary>
    private readonly (byte[]? Name, NumberFormat Format)[] _recent = new (byte[]?, NumberFormat)[RecentCount];

    private int _count;
    private long _textLength;

    /// <summary>Takes the styles in the current element.</summary>
    public void Read(XmlScanner xml)
    {
        for (int depth = xml.Depth; xml.NextChild(depth);)
        {
            Package.LimitList(_count++, _textLength);
            string name = Kept(xml.Tag.Text("name"u8));
            if (!xml.Tag.Is("style"u8))
            {
                _codes[name] = Kept(DataStyle.Read(xml, _codes));
            }
            else if (xml.Tag.Raw("family"u8).SequenceEqual("table-cell"u8))
            {
                _cellStyles[name] = (
                    Kept(xml.Tag.Text("data-style-name"u8)),
                    Kept(xml.Tag.Text("parent-style-name"u8))
                );
            }
            else if (xml.NextChild(depth + 1, "table-properties"u8) && xml.Tag.Text("display"u8) == "false")
            {
                _hiddenSheets.Add(name);
            }
        }
    }

    public bool HidesSheet(string style) => _hiddenSheets.Contains(style);

    /// <returns>Null if no style is named.</returns>
    [MethodImpl(Hot)]
    public NumberFormat? FormatOf(ReadOnlySpan<byte> cellStyle)
    {
        if (cellStyle.IsEmpty)
            return null;
        int hash = 0;
        foreach (byte next in cellStyle)
            hash = (hash * 31) + next;
        ref (byte[]? Name, NumberFormat Format) recent = ref _recent[hash & (RecentCount - 1)];
        if (cellStyle.SequenceEqual(recent.Name))
            return recent.Format;
        NumberFormat format = Find(XmlText.Decode(cellStyle));
        if (cellStyle.Length <= byte.MaxValue)
            recent = (cellStyle.ToArray(), format);
        return format;
    }

    private NumberFormat Find(string name)
    {
        for (int step = 0; step < DeepestInheritance && _cellStyles.TryGetValue(name, out var style); step++)
        {
            if (style.Data.Length > 0 && _codes.TryGetValue(style.Data, out string? code))
                return _formats.GetOrAdd(code, () => NumberFormat.Parse(code));
            name = style.Parent;
        }
        return default;
    }

    private string Kept(string text)
    {
        _textLength += text.Length;
        return text;
    }
}
