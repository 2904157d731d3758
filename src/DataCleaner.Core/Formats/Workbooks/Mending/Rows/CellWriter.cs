using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Puts a new value into a cell. It becomes a number or a date only if the cell then reads back as that value. Text is
/// written into the cell itself, so the shared strings, which other cells may use, stay as they are.
/// </summary>
internal sealed class CellWriter : IDisposable
{
    private readonly DateSystem _dates;
    private readonly DateText _dateText;
    private readonly StyleList _styles;
    private readonly NeighbourStyles _neighbours;
    private readonly RichRuns _runs;
    private readonly SharedStrings _noStrings = new();

    public CellWriter(Book book, Workbook source, LineRange records)
    {
        (_dates, _dateText) = (source.Dates, new DateText(source.Dates));
        _styles = new StyleList(book, source.StylesPart);
        _neighbours = new NeighbourStyles(book, records, _styles);
        _runs = new RichRuns(book, source.StringsPart);
    }

    /// <summary>A style that looks the same, but has no number format.</summary>
    public int Plain(int style) => _styles.WithFormat(style, null) ?? 0;

    /// <param name="column">The cell's column before the change; 0 for one of an added field.</param>
    /// <param name="field">Null for a cell that must be text.</param>
    public void Write(Element cell, string text, int column, FieldKinds? field)
    {
        int style = Math.Max(0, cell.Number("s") ?? 0);
        ValueKind before = KindOf(cell, style),
            kind = TypedValue.KindOf(Utf8Text.Encode(text));
        List<Element> runs = _runs.Of(cell);
        cell.Clear();
        (cell["t"], cell["cm"], cell["vm"]) = (null, null, null);
        if (text.Length == 0)
            return;

        bool isCode = before == ValueKind.Number && kind == ValueKind.Text && _styles.FormatOf(style).Code is not null;
        TypedValue? value =
            field is null ? null
            : isCode ? TypedValue.OfCode(text)
            : kind == before || field.Prefers(kind) ? TypedValue.Of(text, kind, _dates)
            : null;
        int? model = null;
        int? Neighbour() => model ??= column > 0 && field!.HasTyped(kind) ? _neighbours.Of(column, kind) : null;
        int? fitting =
            value is null ? null
            : kind == ValueKind.Boolean || ReadsBack(value, _styles.FormatOf(style)) ? style
            : Neighbour() is { } other && ReadsBack(value, _styles.FormatOf(other)) ? _styles.WithFormatOf(style, other)
            : ReadsBack(value, value.Format is null ? default : NumberFormat.Parse(value.Format))
                ? _styles.WithFormat(style, value.Format)
            : null;
        if (fitting is null)
        {
            cell["t"] = "inlineStr";
            RichRuns.Write(text, runs, cell.Add("is"));
            return;
        }
        if (fitting != style)
            cell.Set("s", fitting.Value);
        cell["t"] = kind == ValueKind.Boolean ? "b" : null;
        cell.Add("v").Text = value!.Stored;
    }

    public void Dispose() => _neighbours.Dispose();

    private ValueKind KindOf(Element cell, int style) =>
        cell.Child("v") is null || cell.Child("is") is not null
            ? ValueKind.Text
            : cell["t"] switch
            {
                "b" => ValueKind.Boolean,
                "d" => ValueKind.Date,
                null or "" or "n" => _styles.FormatOf(style).Kind == NumberKind.Number
                    ? ValueKind.Number
                    : ValueKind.Date,
                _ => ValueKind.Text,
            };

    private bool ReadsBack(TypedValue value, NumberFormat format)
    {
        using ByteBuffer stored = new(),
            read = new();
        stored.Append(value.Stored.AsSpan());
        new CellText(_noStrings, [format], _dateText).Append(stored, CellType.Number, 0, read);
        return value.Readings.Contains(Utf8Text.Decode(read.Span));
    }
}
