using System.Text;
using DataCleaner.Formats.Workbooks;
using DataCleaner.Formats.Workbooks.Mending.References;

namespace DataCleaner.Tests;

/// <summary>Any text can be parsed as a formula. Moving it changes nothing but its references, and those as the cells move.</summary>
internal sealed class FormulaTarget : FuzzTarget
{
    private static readonly Lazy<byte[]> Workbook = new(() =>
        Scratch.Zip(
            (
                "b.xml",
                """<workbook><sheets><sheet name="A" id="a"/><sheet name="B c" id="b"/></sheets><definedNames><definedName name="N">A!$A$1:$F$9</definedName></definedNames></workbook>"""u8.ToArray()
            ),
            (
                "_rels/b.xml.rels",
                """<Relationships><Relationship Id="a" Type="/worksheet" Target="1"/><Relationship Id="b" Type="/worksheet" Target="2"/></Relationships>"""u8.ToArray()
            ),
            (
                "_rels/1.rels",
                """<Relationships><Relationship Id="t" Type="/table" Target="t"/></Relationships>"""u8.ToArray()
            ),
            (
                "t",
                """<table name="T" ref="A1:B9"><tableColumns><tableColumn name="x"/><tableColumn name="y"/></tableColumns></table>"""u8.ToArray()
            ),
            ("1", []),
            ("2", [])
        )
    );

    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf("""SUM(A1:$F$9,'B c'!A4,A!5:7,D:E)&"A4""x"+[1]A!A4+#REF!+LOG10(1E5)"""),
            InputOf("""VLOOKUP(T[[#This Row],[x]],N,4,0)+INDEX(A!A1:A9,5)+OFFSET(A1,4,0,2,1)+{1,2;3,4}"""),
            InputOf("""HYPERLINK("#A!B7")&INDIRECT("A1")&'A:B c'!A1&T[@y]&A1:INDEX(B:B,2)"""),
        ];

    public override TableException? Try(byte[] input)
    {
        string text = Encoding.UTF8.GetString(input.AsSpan(0, Math.Min(input.Length, 8192)));
        var formula = Formula.Parse(text);
        int end = 0;
        foreach (Operand operand in formula.Operands)
        {
            Require(
                operand.Start >= end && operand.End > operand.Start && operand.End <= text.Length,
                "Operands overlap."
            );
            end = operand.End;
            if (operand is CellOperand cells)
                Same(cells.Reference, Reference.Parse(cells.Reference.ToString()), "a reference that is written again");
        }
        Same(text, formula.Offset(0, 0), "a formula that is not moved");

        using var package = new Package(new MemoryStream(Workbook.Value), default);
        var book = new Book(package, "b.xml", "1", default);
        var site = new Site(book.Mended);
        Same(text, new FormulaMover(book, Shift.None).Move(formula, site), "a sheet that does not change");
        var shift = new Shift(Area.Parse("A1:F9")!.Value);
        shift.Rows.Set(3, 0);
        shift.Columns.Set(3, 0);
        book.Tables[0].NewNames[0] = "a [b]";
        try
        {
            RequireMoved(formula, Formula.Parse(new FormulaMover(book, shift).Move(formula, site)), book, shift);
            return null;
        }
        catch (ObstacleException obstacle)
        {
            return new TableException(ErrorId.WorkbookTooComplex, obstacle.Message);
        }
    }

    private static void RequireMoved(Formula before, Formula after, Book book, Shift shift)
    {
        Area Moved(CellOperand cells) =>
            book.SheetsOf(cells.Sheets, book.Mended).Contains(book.Mended)
                ? shift.Move(cells.Reference.Area)!.Value
                : cells.Reference.Area;
        Same(
            string.Join(' ', before.Operands.OfType<CellOperand>().Select(Moved)),
            string.Join(' ', after.Operands.OfType<CellOperand>().Select(cells => cells.Reference.Area)),
            $"the cells of {before.Text} and {after.Text}"
        );
    }
}
