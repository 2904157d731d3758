using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>
/// A first reading of a whole sheet. Its last row may add a field, and the size that it states counts formatted
/// cells or is simply wrong. Rows that fit in memory are kept, so that most sheets are unpacked only once.
/// </summary>
internal sealed class SheetSurvey
{
    private const int OverheadOfRow = 48,
        RowsToAReport = 4096;
    private const long MostEmptyCells = 250_000_000,
        EmptyCellsPerByte = 10,
        MostText = 1 << 30,
        TextPerByte = 10;

    private readonly Func<ISheetReader> _open;
    private List<SheetRow>? _kept = [];

    public SheetSurvey(Func<ISheetReader> open, SheetOptions options, Action showProgress)
    {
        _open = open;
        using ISheetReader reader = open();
        ColumnRange filled = ColumnRange.None;
        long text = 0;
        for (int count = 1, top = 0; reader.Next() is { } row; count++)
        {
            Rows.Add((row.Number, row.Filled, options.IsComment(row)));
            (filled, text) = (filled.With(row.Filled), text + row.Cells.Length);
            top = count == 1 ? row.Number : top;
            RefuseHugeExpansion(filled, row.Number - top + 1, text, reader.BytesRead);
            _kept = text + ((long)count * OverheadOfRow) > options.MemoryLimit ? null : _kept;
            _kept?.Add(row);
            if (count % RowsToAReport == 0)
                showProgress();
        }
        (Filled, Formulas, Features) = (filled, reader.Formulas, reader.Features);
    }

    /// <summary>Each row that has a value.</summary>
    public List<(int Number, ColumnRange Filled, bool IsComment)> Rows { get; } = [];

    public ColumnRange Filled { get; }

    public FormulaTally Formulas { get; }

    public SheetFeatures Features { get; }

    public IEnumerable<SheetRow> Read() => _kept ?? ReadAgain();

    private IEnumerable<SheetRow> ReadAgain()
    {
        using ISheetReader reader = _open();
        while (reader.Next() is { } row)
            yield return row;
    }

    /// <summary>A few bytes of XML can expand to a row of 16,384 fields, or to a long shared string.</summary>
    private static void RefuseHugeExpansion(ColumnRange filled, long rows, long text, long xmlBytes)
    {
        if (rows * filled.Count > MostEmptyCells + (xmlBytes * EmptyCellsPerByte))
        {
            throw new OversizeException(
                $"has values as far out as column {ColumnRange.NameOf(filled.Last)}, over {Visible.Count(rows, "row")}, "
                    + "which makes more than 250 million empty cells",
                ErrorId.TooManyFields
            );
        }
        if (text > MostText + (xmlBytes * TextPerByte))
            throw new OversizeException("has repeated cells that expand to over 1 GiB of text");
    }
}
