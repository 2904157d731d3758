using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// The styles of a workbook's cells. It adds one where a cell needs another number format and nothing else.
/// </summary>
/// <param name="part">Null for a workbook with no styles.</param>
internal sealed class StyleList(Book book, string? part)
{
    private const int MostStyles = 65_000,
        FirstCustomFormat = 164;

    private readonly List<NumberFormat> _formats = part is null ? [] : [.. CellStyles.Read(book.Package, part)];
    private readonly Dictionary<(int Style, string Format), int?> _made = [];
    private List<Element>? _styles;

    private List<Element> Styles =>
        _styles ??= part is not null && book.Load(part).Child("cellXfs") is { } list ? [.. StylesIn(list)] : [];

    public NumberFormat FormatOf(int style) => style < _formats.Count ? _formats[style] : default;

    /// <returns>Null if the workbook can have no such style.</returns>
    public int? WithFormatOf(int style, int model) =>
        Make(
            style,
            $"{model}",
            FormatOf(model),
            () => model < Styles.Count ? Styles[model].Number("numFmtId") ?? 0 : 0
        );

    /// <param name="code">Null for General.</param>
    /// <inheritdoc cref="WithFormatOf"/>
    public int? WithFormat(int style, string? code) =>
        Make(style, code ?? "", code is null ? default : NumberFormat.Parse(code), () => code is null ? 0 : IdOf(code));

    /// <summary>As in reading, a style that is given in two versions counts once.</summary>
    private static IEnumerable<Element> StylesIn(Element list) =>
        list.Children.SelectMany(child =>
            child.Name == "xf" ? [child]
            : child.Name is "AlternateContent" or "Fallback" ? StylesIn(child)
            : []
        );

    private int? Make(int style, string key, NumberFormat format, Func<int> formatId)
    {
        if (_made.TryGetValue((style, key), out int? made))
            return made;
        if (style >= Styles.Count || Styles.Count >= MostStyles || Styles.Count != _formats.Count)
            return null;
        int id = formatId();
        if ((Styles[style].Number("numFmtId") ?? 0) == id)
            return _made[(style, key)] = style;
        Element wanted = Styles[style].Copy();
        wanted.Set("numFmtId", id);
        wanted["applyNumberFormat"] = "1";
        byte[] bytes = wanted.ToBytes();
        int index = Styles.FindIndex(other =>
            other.Number("numFmtId") == id && other.ToBytes().AsSpan().SequenceEqual(bytes)
        );
        if (index < 0)
        {
            Element list = book.Load(part!).Child("cellXfs")!;
            index = Styles.Count;
            Styles.Add(list.Add(wanted));
            _formats.Add(format);
            list.Set("count", Styles.Count);
        }
        return _made[(style, key)] = index;
    }

    private int IdOf(string code)
    {
        Element root = book.Load(part!),
            list = root.Child("numFmts") ?? root.Add("numFmts", root.Children.FirstOrDefault());
        if (
            list.Named("numFmt").FirstOrDefault(format => format["formatCode"] == code)?.Number("numFmtId") is { } known
        )
        {
            return known;
        }

        // Conditional formats spell out number formats too, and take their ids from the same series.
        int id = Math.Max(
            FirstCustomFormat,
            (root.Descendants("numFmt").Max(format => format.Number("numFmtId")) ?? 0) + 1
        );
        Element added = list.Add("numFmt");
        added.Set("numFmtId", id);
        added["formatCode"] = code;
        list.Set("count", list.Named("numFmt").Count());
        return id;
    }
}
