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
    public StringBuilder Extras { get; } = new();

    /// <summary>Rows count from 1 and columns from 0. Read after the rows are written.</summary>
    public List<(int Row, int Column, string Text)> Notes { get; } = [];

    public string Opening(string space, StyleSheet styles)
    {
        var xml = new StringBuilder(Markup.Declaration).Append($"<worksheet xmlns=\"{space}\"><sheetPr");
        xml.Append(CodeName is null ? ">" : $" codeName=\"{Markup.Escape(CodeName)}\">");
        xml.Append(FitsPage ? "<pageSetUpPr fitToPage=\"1\"/></sheetPr>" : "</sheetPr>");
        if (RowCount > 0 && Columns.Count > 0)
            xml.Append($"<dimension ref=\"{Area(RowCount.Value, "")}\"/>");
        xml.Append($"<sheetViews><sheetView{(HidesGrid ? " showGridLines=\"0\"" : "")} workbookViewId=\"0\">");
        if (HasHeader)
        {
            string pane = FrozenColumns > 0 ? "bottomRight" : "bottomLeft";
            xml.Append(FrozenColumns > 0 ? $"<pane xSplit=\"{FrozenColumns}\"" : "<pane");
            xml.Append($" ySplit=\"1\" topLeftCell=\"{ColumnRange.NameOf(FrozenColumns)}2\" activePane=\"{pane}\"");
            xml.Append($" state=\"frozen\"/><selection pane=\"{pane}\" activeCell=\"A2\" sqref=\"A2\"/>");
        }
        xml.Append("</sheetView></sheetViews>").Append(Columns.Count > 0 ? "<cols>" : "");
        for (int number = 1; number <= Columns.Count; number++)
        {
            SheetColumn column = Columns[number - 1];
            xml.Append($"<col min=\"{number}\" max=\"{number}\" width=\"{column.Width}\" customWidth=\"1\"");
            xml.Append(column.Style is null ? "" : $" style=\"{styles.IndexOf(column.Style)}\"");
            xml.Append(column.IsHidden ? " hidden=\"1\"/>" : "/>");
        }
        return xml.Append(Columns.Count > 0 ? "</cols><sheetData>" : "<sheetData>").ToString();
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
}

/// <param name="Width">In characters.</param>
/// <param name="Style">That of the cells which are not written.</param>
internal sealed record SheetColumn(int Width, CellStyle? Style = null, bool IsHidden = false)
{
    private const int Narrowest = 8,
        Widest = 60,
        Margin = 2,
        FilterButton = 3;

    public static SheetColumn Fitting(int longestValue, string header = "", int widest = Widest) =>
        new(Math.Min(widest, Math.Max(Narrowest, Math.Max(longestValue, header.Length + FilterButton) + Margin)));
}
