using DataCleaner.Formats.Workbooks.Mending.References;
using DataCleaner.Formats.Workbooks.Mending.Syntax;
using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>
/// Goes through the parts that hang on the workbook and its sheets, and moves the references in each.
/// </summary>
internal sealed class LinkedParts(FormulaMover mover, Losses losses)
{
    /// <summary>What a sheet may link to that holds no position of a cell, or that is moved elsewhere.</summary>
    private static readonly string[] Harmless =
    [
        "table",
        "hyperlink",
        "image",
        "printerSettings",
        "customProperty",
        "oleObject",
        "package",
        "control",
        "slicer",
        "timeline",
        "queryTable",
        "wsSortMap",
    ];

    private readonly Book _book = mover.Book;
    private readonly HashSet<string> _seen = new(StringComparer.OrdinalIgnoreCase);

    public void Move()
    {
        foreach (DefinedName name in _book.Names)
            MoveName(name);
        foreach (BookSheet sheet in _book.Sheets)
            MovePartsOf(sheet.Part, sheet);
        foreach (Relationship link in _book.LinksOf(_book.MainPart))
        {
            if (link.Type == "slicerCache")
            {
                ExcelTables.MoveSlicer(_book.Load(link.Part), _book);
            }
            else if (link.Type == "revisionHeaders" && mover.Shift.Moves)
            {
                throw new ObstacleException(
                    "it is a shared workbook, whose tracked changes refer to cells that would move"
                );
            }
        }
    }

    private void MoveName(DefinedName name)
    {
        bool isBuiltIn = name.Name.StartsWith("_xlnm.", StringComparison.OrdinalIgnoreCase);
        var site = new Site(name.Scope)
        {
            IsName = !isBuiltIn,
            Extends = name.Name is "_xlnm._FilterDatabase" or "_xlnm.Print_Area",
        };
        if (!isBuiltIn || name.Formula.Calls.Count > 0)
        {
            name.Element.Text = mover.Move(name.Formula.Text, site, $"the name '{Visible.Text(name.Name)}'");
            return;
        }

        // A print area or the like is a list of ranges, and does without those that are removed.
        bool IsKept(Operand operand) =>
            _book.Resolve(operand, site) is not var (sheet, area) || mover.ShiftOf(sheet).Move(area) is not null;
        string text = name.Formula.Operands.TrueForAll(IsKept)
            ? name.Formula.Text
            : string.Join(
                ",",
                name.Formula.Operands.Where(IsKept).Select(operand => name.Formula.Text[operand.Start..operand.End])
            );
        if (text.Length == 0 && name.Formula.Operands.Count > 0)
            Filters.Prune(name.Element);
        else
            name.Element.Text = mover.Move(text, site, $"the name '{Visible.Text(name.Name)}'");
    }

    private void MovePartsOf(string part, BookSheet sheet)
    {
        MoveTargets(part, sheet);
        Shift shift = mover.ShiftOf(sheet);
        foreach (Relationship link in _book.LinksOf(part).Where(link => _seen.Add(link.Part)))
        {
            switch (link.Type)
            {
                case "drawing" or "chartUserShapes":
                    Drawings.Move(_book.Load(link.Part), mover, sheet, losses);
                    MovePartsOf(link.Part, sheet);
                    break;
                case "chart" or "chartEx":
                    Charts.Move(_book.Load(link.Part), mover, sheet);
                    MovePartsOf(link.Part, sheet);
                    break;
                case "vmlDrawing":
                    Comments.MoveShapes(_book.Load(link.Part), mover, sheet);
                    break;
                case "ctrlProp":
                    Drawings.MoveLinks(_book.Load(link.Part), mover, sheet);
                    break;
                case var _ when !shift.Moves:
                    break;
                case "comments" or "threadedComment":
                    // Each thread also has a note, for older versions of Excel.
                    losses.Comments +=
                        Comments.Move(_book.Load(link.Part), shift) is var count && link.Type == "comments" ? count : 0;
                    break;
                case "pivotTable":
                    Pivots.MoveTable(_book.Load(link.Part), shift, sheet);
                    break;
                case "tableSingleCells" or "namedSheetView":
                    new SheetSettings(mover, sheet, losses).Move(_book.Load(link.Part));
                    break;
                case var type when part == sheet.Part && !Harmless.Contains(type):
                    throw new ObstacleException(
                        $"its part '{Visible.Text(link.Part)}' is of an unknown kind, "
                            + "and may refer to cells that would move"
                    );
            }
        }
    }

    /// <summary>A link from a shape to a cell, and with some programs one from a cell, is a relationship.</summary>
    private void MoveTargets(string part, BookSheet sheet)
    {
        string list = PackageParts.LinksPartOf(part);
        foreach (Element link in _book.Package.Has(list) ? _book.Load(list).Children : [])
        {
            if (link["Target"] is not ['#', .. var written])
                continue;
            string place = Uri.UnescapeDataString(written),
                moved = mover.Move(place, new Site(sheet) { IsLink = true }, $"a link of '{Visible.Text(sheet.Name)}'");
            if (moved != place)
                link["Target"] = "#" + (place == written ? moved : moved.Replace("%", "%25").Replace(" ", "%20"));
        }
    }
}
