namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>A sheet that is being written, and all that it has besides its rows.</summary>
internal sealed class NewSheet(string name, string part, int position)
{
    public string Name => name;

    public string Part => part;

    /// <summary>Among the workbook's sheets, from 0.</summary>
    public int Position => position;

    /// <summary>The name by which macros know the sheet that this one replaces.</summary>
    public string? CodeName { get; init; }

    public List<SheetColumn> Columns { get; } = [];

    /// <summary>If known beforehand. Some libraries rely on a sheet to state its size.</summary>
    public int? RowCount { get; set; }

    /// <summary>Whether row 1 is frozen and has a filter.</summary>
    public bool HasHeader { get; set; }

    public int FrozenColumns { get; set; }

    public bool HidesGrid { get; set; }

    /// <summary>Whether digits are text on purpose, so that Excel must not offer to convert them.</summary>
    public bool HasNumbersAsText { get; set; }

    /// <summary>Whether it is printed in landscape, and shrunk to the width of a page.</summary>
    public bool FitsPage { get; set; }

    /// <summary>The elements that follow the filter, such as validations. Read after the rows are written.</summary>
    public string Extras { get; set; } = "";

    /// <summary>Rows count from 1 and columns from 0. Read after the rows are written.</summary>
    public List<(int Row, int Column, string Text)> Notes { get; } = [];

    public string Opening(string space)
    {
        static string Column(SheetColumn column, int index) =>
            $"<col min=\"{index + 1}\" max=\"{index + 1}\" width=\"{column.Width}\" customWidth=\"1\""
            + (column.IsHidden ? " hidden=\"1\"/>" : "/>");
        return $"{Markup.Declaration}<worksheet xmlns=\"{space}\">"
            + (CodeName is null ? "<sheetPr>" : $"<sheetPr codeName=\"{Markup.Escape(CodeName)}\">")
            + (FitsPage ? "<pageSetUpPr fitToPage=\"1\"/></sheetPr>" : "</sheetPr>")
            + (RowCount > 0 && Columns.Count > 0 ? $"<dimension ref=\"{Area(RowCount.Value, "")}\"/>" : "")
            + $"<sheetViews><sheetView{(HidesGrid ? " showGridLines=\"0\"" : "")} workbookViewId=\"0\">"
            + $"{(HasHeader ? FrozenPane() : "")}</sheetView></sheetViews>"
            + (Columns.Count > 0 ? $"<cols>{string.Concat(Columns.Select(Column))}</cols>" : "")
            + "<sheetData>";
    }

    public string Closing(int rows) =>
        "</sheetData>"
        + (HasHeader ? $"<autoFilter ref=\"{Area(rows, "")}\"/>" : "")
        + Extras
        + (FitsPage ? "<pageSetup fitToHeight=\"0\" orientation=\"landscape\"/>" : "")
        + (
            HasNumbersAsText
                ? $"<ignoredErrors><ignoredError sqref=\"{Area(rows, "")}\" numberStoredAsText=\"1\"/></ignoredErrors>"
                : ""
        )
        + (Notes.Count > 0 ? $"<legacyDrawing xmlns:r=\"{Markup.Links}\" r:id=\"{SheetNotes.DrawingId}\"/>" : "")
        + "</worksheet>";

    /// <param name="fixing">A dollar sign for an absolute reference.</param>
    public string Area(int rows, string fixing) =>
        $"{fixing}A{fixing}1:{fixing}{ColumnRange.NameOf(Columns.Count - 1)}{fixing}{rows}";

    private string FrozenPane()
    {
        string pane = FrozenColumns > 0 ? "bottomRight" : "bottomLeft";
        return (FrozenColumns > 0 ? $"<pane xSplit=\"{FrozenColumns}\"" : "<pane")
            + $" ySplit=\"1\" topLeftCell=\"{ColumnRange.NameOf(FrozenColumns)}2\" activePane=\"{pane}\""
            + $" state=\"frozen\"/><selection pane=\"{pane}\" activeCell=\"A2\" sqref=\"A2\"/>";
    }
}

/// <param name="Width">In characters.</param>
internal sealed record SheetColumn(int Width, bool IsHidden = false)
{
    private const int Narrowest = 8,
        Widest = 60,
        Margin = 2,
        FilterButton = 3;

    public static SheetColumn Fitting(int longestValue, string header = "", int widest = Widest) =>
        new(Math.Min(widest, Math.Max(Narrowest, Math.Max(longestValue, header.Length + FilterButton) + Margin)));
}
