using System.Xml.Linq;
using DataCleaner.Formats.Workbooks.Cells;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>A workbook's styles. New ones go at the end, so the cells of other sheets keep theirs.</summary>
internal sealed class StyleSheet(XElement root)
{
    private const int FirstCustomFormat = 164,
        TextFormatId = 49;

    private static readonly string[] Lists = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles".Split(' '),
        FontOrder = "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".Split(
            ' '
        );

    private readonly Dictionary<CellStyle, int> _known = [];
    private readonly XNamespace _main = root.Name.Namespace;

    public XElement Root => root;

    public bool IsChanged { get; private set; }

    public int IndexOf(CellStyle style) =>
        _known.TryGetValue(style, out int index) ? index : _known[style] = Add(style);

    private static int IdOf(XElement format) =>
        int.TryParse((string?)format.Attribute("numFmtId"), out int id) ? id : 0;

    private int Add(CellStyle style)
    {
        AddDefaults();
        if (style.BasedOn is { } model)
            return Derive(model, style);
        if (style == CellStyle.Plain)
            return 0;
        XElement format = Format(
            style.Format is null ? 0 : FormatId(style.Format),
            style is { IsBold: false, IsUnderlined: false, Size: null, Color: null } ? 0 : Place("fonts", Font(style)),
            style.Fill is null ? 0 : Place("fills", Fill("solid", Colored("fgColor", style.Fill))),
            style.Border is null ? 0 : Place("borders", Border(style.Border))
        );
        format.Add(new XAttribute("xfId", 0), style.IsQuoted ? new XAttribute("quotePrefix", 1) : null);
        format.Add(
            "NumberFormat Font Fill Border Alignment".Split(' ').Select(part => new XAttribute("apply" + part, 1))
        );
        if (style.Wraps || style.IsAtTop || style.Side is not null)
        {
            format.Add(
                new XElement(
                    _main + "alignment",
                    style.Side is null ? null : new XAttribute("horizontal", style.Side),
                    style.IsAtTop ? new XAttribute("vertical", "top") : null,
                    style.Wraps ? new XAttribute("wrapText", 1) : null
                )
            );
        }
        return Place("cellXfs", format);
    }

    private int Derive(int model, CellStyle style)
    {
        if (List("cellXfs").Elements().ElementAtOrDefault(model) is not { } old || old.Name != _main + "xf")
            return IndexOf(style with { BasedOn = null });
        var format = new XElement(old);
        if (style.Format is { } wanted && !Suits(IdOf(old), wanted) && FormatId(wanted) is var id && id != IdOf(old))
        {
            format.SetAttributeValue("numFmtId", id);
            format.SetAttributeValue("applyNumberFormat", 1);
        }
        if (style.IsQuoted)
            format.SetAttributeValue("quotePrefix", 1);
        return XNode.DeepEquals(format, old) ? model : Place("cellXfs", format);
    }

    /// <summary>
    /// Whether a format that someone chose, such as a currency, serves in place of one of our plain ones.
    /// </summary>
    private bool Suits(int id, string wanted)
    {
        string? code = (string?)
            root.Elements(_main + "numFmts")
                .Elements()
                .FirstOrDefault(format => IdOf(format) == id)
                ?.Attribute("formatCode");
        NumberFormat own = code is null ? NumberFormat.BuiltIn(id) : NumberFormat.Parse(code);
        bool isPlain = code is null
            ? id is 0 or TextFormatId
            : code is CellStyle.General or CellStyle.TextFormat || code.Trim('0') is "" or ".";
        return wanted != CellStyle.TextFormat
            && !isPlain
            && own.Code is null
            && own.Kind == NumberFormat.Parse(wanted).Kind;
    }

    /// <summary>Excel takes the first entry of each list, and the second fill, for its own.</summary>
    private void AddDefaults()
    {
        void Ensure(string list, int index, XElement item)
        {
            if (List(list).Elements().Count() == index)
                Append(List(list), item);
        }

        Ensure(
            "fonts",
            0,
            new XElement(_main + "font", Valued("sz", 11), Valued("name", "Calibri"), Valued("family", 2))
        );
        Ensure("fills", 0, Fill("none", null));
        Ensure("fills", 1, Fill("gray125", null));
        Ensure("borders", 0, Border(null));
        Ensure("cellStyleXfs", 0, Format(0, 0, 0, 0));
        Ensure("cellXfs", 0, Format(0, 0, 0, 0));
        XAttribute[] normal = [new("name", "Normal"), new("xfId", 0), new("builtinId", 0)];
        Ensure("cellStyles", 0, new XElement(_main + "cellStyle", normal.AsEnumerable()));
    }

    private int FormatId(string code)
    {
        if (code == CellStyle.TextFormat)
            return TextFormatId;
        if (code == CellStyle.General)
            return 0;
        if (
            List("numFmts").Elements().FirstOrDefault(format => (string?)format.Attribute("formatCode") == code) is
            { } same
        )
        {
            return IdOf(same);
        }

        // Conditional formats have number formats too, and share these ids.
        int next = root.Descendants(_main + "numFmt").Select(IdOf).Append(FirstCustomFormat - 1).Max() + 1;
        Append(
            List("numFmts"),
            new(_main + "numFmt", new XAttribute("numFmtId", next), new XAttribute("formatCode", code))
        );
        return next;
    }

    /// <summary>The workbook's usual font, with the style's changes.</summary>
    private XElement Font(CellStyle style)
    {
        XElement?[] parts =
        [
            style.IsBold ? new XElement(_main + "b") : null,
            style.IsUnderlined ? new XElement(_main + "u") : null,
            style.Size is { } size ? Valued("sz", size) : null,
            style.Color is null ? null : Colored("color", style.Color),
            .. List("fonts").Elements().First().Elements(),
        ];
        return new(_main + "font", FontOrder.Select(name => Array.Find(parts, part => part?.Name == _main + name)));
    }

    private XElement Fill(string pattern, XElement? color) =>
        new(_main + "fill", new XElement(_main + "patternFill", new XAttribute("patternType", pattern), color));

    private XElement Border(string? color) =>
        new(
            _main + "border",
            "left right top bottom"
                .Split(' ')
                .Select(side =>
                    color is null
                        ? new XElement(_main + side)
                        : new XElement(_main + side, new XAttribute("style", "thin"), Colored("color", color))
                )
        );

    private XElement Format(int number, int font, int fill, int border) =>
        new(
            _main + "xf",
            new XAttribute("numFmtId", number),
            new XAttribute("fontId", font),
            new XAttribute("fillId", fill),
            new XAttribute("borderId", border)
        );

    private XElement Valued(string name, object value) => new(_main + name, new XAttribute("val", value));

    private XElement Colored(string name, string color) => new(_main + name, new XAttribute("rgb", "FF" + color));

    /// <summary>Reuses an equal entry, so that writing to a workbook every night does not make it grow.</summary>
    private int Place(string list, XElement item)
    {
        List<XElement> items = [.. List(list).Elements()];
        int index = items.FindIndex(other => XNode.DeepEquals(other, item));
        if (index < 0)
            Append(List(list), item);
        return index < 0 ? items.Count : index;
    }

    private void Append(XElement list, XElement item)
    {
        list.Add(item);
        list.SetAttributeValue("count", list.Elements().Count());
        IsChanged = true;
    }

    private XElement List(string name) => Markup.Child(root, name, Lists);
}
