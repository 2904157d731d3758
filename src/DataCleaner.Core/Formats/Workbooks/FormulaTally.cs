using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks;

/// <summary>
/// Counts the formulas of a sheet that were never calculated. A program that cannot calculate stores either no result,
/// or 0 for every formula along with a request that Excel calculate the workbook when it opens it.
/// </summary>
/// <param name="dropsZeros">Whether an earlier reading showed that the zeros are no results.</param>
internal sealed class FormulaTally(bool awaitsCalculation, bool dropsZeros)
{
    private const int MostListed = 1 << 20;

    /// <summary>
    /// For each column, the last row that an array formula fills. Only its first cell holds the formula.
    /// </summary>
    private int[]? _arrayEnds;
    private bool _hasOtherResult;
    private long _zeroCount;
    private string? _firstZero;

    public bool AwaitsCalculation { get; set; } = awaitsCalculation;

    public bool HasFormulas { get; private set; }

    /// <summary>The cells so far that are read as empty because they have no result.</summary>
    public long UncalculatedCount { get; private set; }

    /// <summary>The first million of those cells.</summary>
    public List<(int Row, int Column)> Uncalculated { get; } = [];

    public string? FirstUncalculated => Uncalculated is [var (row, column), ..] ? NameOf(column, row) : null;

    /// <summary>Known only at the end of the sheet.</summary>
    public bool HasFalseZeros => AwaitsCalculation && _zeroCount > 0 && !_hasOtherResult;

    /// <summary>Beside a true result, a zero may be one too, so it is kept.</summary>
    public bool HasDoubtfulZeros => AwaitsCalculation && _zeroCount > 0 && _hasOtherResult;

    /// <summary>Notes the cells that the array formula in this column fills.</summary>
    public void AddArray(int column, int lastColumn, int lastRow)
    {
        _arrayEnds ??= new int[ColumnRange.Most];
        if (lastColumn >= column && lastColumn < ColumnRange.Most)
            _arrayEnds.AsSpan(column, lastColumn - column + 1).Fill(lastRow);
    }

    [MethodImpl(Inline)]
    public bool IsInArray(int column, int row) => _arrayEnds is not null && row <= _arrayEnds[column];

    /// <summary>Notes a cell that a formula fills.</summary>
    /// <returns>Whether what the cell stores is its value.</returns>
    public bool Add(int column, int row, bool hasResult, CellType type, ReadOnlySpan<byte> stored)
    {
        HasFormulas = true;
        bool isZero = type == CellType.Number && (stored.SequenceEqual("0"u8) || stored.SequenceEqual("0.0"u8));
        if (isZero && _zeroCount++ == 0)
            _firstZero = NameOf(column, row);
        _hasOtherResult |= hasResult && !isZero;
        if (hasResult && !(isZero && dropsZeros))
            return true;
        if (UncalculatedCount++ < MostListed)
            Uncalculated.Add((row, column));
        return false;
    }

    /// <returns>Null if every formula outside <paramref name="unusedColumn"/> has a result.</returns>
    public string? Warning(string tableName, int? unusedColumn)
    {
        List<(int Row, int Column)> used = Uncalculated.FindAll(cell => cell.Column != unusedColumn);
        long count = UncalculatedCount - Uncalculated.Count + used.Count;
        return used is [var (row, column), ..]
            ? $"{tableName} has {Visible.Count(count, "formula")} with "
                + $"{(dropsZeros ? "0 in place of a result" : "no stored result")}, the first in {NameOf(column, row)}. "
                + "Such cells are read as empty. To calculate them, open the workbook in Excel and save it."
            : null;
    }

    public string ZeroWarning(string tableName) =>
        $"{tableName} has {Visible.Count(_zeroCount, "formula")} with the result 0, the first in {_firstZero}. The workbook "
        + "is marked as needing calculation, so those zeros may not be the real results. They are read as 0. "
        + "To be sure, open the workbook in Excel and save it.";

    private static string NameOf(int column, int row) =>
        ColumnRange.NameOf(column) + row.ToString(CultureInfo.InvariantCulture);
}
