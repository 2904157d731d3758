using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Rows;

/// <summary>
/// Rewrites the rows of any sheet whose own cells stay as they are, but whose formulas may not. A row that needs no
/// change keeps its bytes, and so does each such cell of any other row.
/// </summary>
/// <param name="stale">The cells whose stored result is left out.</param>
/// <param name="movesFormulas">False if only values change, so that no formula's text can.</param>
internal class RowRewriter(FormulaMover mover, BookSheet sheet, CellSet stale, bool movesFormulas)
{
    protected StoredRow Stored { get; } = new();

    protected CellFormulas Formulas { get; } = new(mover, sheet);

    /// <summary>Whether any row has come out differently.</summary>
    public bool HasChanged { get; protected set; }

    /// <summary>The prefix of the sheet's elements, with its colon.</summary>
    public string Prefix { get; set; } = "";

    [MethodImpl(Hot)]
    public virtual void Write(SheetWalker walker, ByteBuffer target)
    {
        ReadOnlySpan<byte> row = walker.Bytes;
        int done = 0;
        if (stale.HasRow(walker.Row) || (movesFormulas && walker.MayHaveFormula))
        {
            Stored.Parse(row);
            foreach (StoredCell stored in Stored.Cells)
            {
                if (Recalculated(stored, row, walker.Row, 0) is not { IsChanged: true } cell)
                    continue;
                target.Append(row[done..stored.Start]);
                cell.WriteTo(target);
                (done, HasChanged) = (stored.End, true);
            }
        }
        target.Append(row[done..]);
    }

    /// <summary>Called after the last row.</summary>
    public virtual void Finish(ByteBuffer target) { }

    /// <summary>A cell with its formula moved and its stale result left out; null for one that needs neither.</summary>
    [MethodImpl(Inline)]
    protected Element? Recalculated(StoredCell stored, ReadOnlySpan<byte> xml, int row, int copy)
    {
        bool isStale = stored.HasContent && stale.Contains(row, stored.Column);
        if (!isStale && !(stored.HasFormula && movesFormulas))
            return null;
        Element cell = stored.ElementIn(xml);
        if (movesFormulas && cell.Child("f") is { } formula)
            Formulas.Move(formula, row, stored.Column, copy);
        if (isStale)
            DropResult(cell);
        return cell;
    }

    protected static void DropResult(Element cell)
    {
        foreach (Element result in cell.Children.Where(child => child.Name is "v" or "is"))
        {
            result.Remove();
            (cell["t"], cell["vm"]) = (null, null);
        }
    }
}
