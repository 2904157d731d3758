namespace DataCleaner.Formats.Workbooks.Binary;

/// <summary>
/// The formulas of one sheet of an .xls workbook. Each must store some result, so a program that cannot calculate
/// stores empty text for them all, or 0 with a request to calculate.
/// </summary>
/// <param name="wasCalculated">Whether the workbook has the mark that Excel and LibreOffice leave on saving.</param>
internal sealed class DoubtfulFormulas(bool wasCalculated)
{
    private readonly List<uint> _cells = [];
    private bool _hasResult,
        _isSorted;

    public bool AwaitsCalculation { get; set; }

    /// <summary>Whether the empty texts mean that the formulas have no stored result.</summary>
    public bool LackResults => !wasCalculated && !_hasResult;

    public bool AreDoubtful => _cells.Count > 0 && (AwaitsCalculation || LackResults);

    /// <param name="record">Its row, column, style, result, options and a cache.</param>
    public void Add(ReadOnlySpan<byte> record)
    {
        const int CalculatesOnOpening = 2;
        if (record.Length < 20)
            return;
        _cells.Add(KeyOf(record[0] + (record[1] << 8) + 1, record[2] + (record[3] << 8)));
        _hasResult |= record[6..14] is not [3, _, _, _, _, _, 0xFF, 0xFF];

        // LibreOffice asks for that even where it has calculated, but leaves the cache empty.
        bool isZero = record[6..14] is [0, 0, 0, 0, 0, 0, 0, 0],
            asks = (record[14] & CalculatesOnOpening) != 0;
        AwaitsCalculation |= isZero && asks && (!wasCalculated || record[16..20] is not [0, 0, 0, 0]);
    }

    public bool IsAt(int row, int column)
    {
        if (!_isSorted)
            _cells.Sort();
        _isSorted = true;
        return _cells.BinarySearch(KeyOf(row, column)) >= 0;
    }

    private static uint KeyOf(int row, int column) => ((uint)(row - 1) << 16) | (uint)column;
}
