using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Text;

namespace DataCleaner.Audit.Report.Workbook;

/// <summary>The look of a review. A colour means the same on each sheet.</summary>
internal static class ReviewStyles
{
    public const string Yellow = "FFEB9C",
        Green = "D5EFD0",
        Grey = "E4E4E4",
        Blue = "DDEBF7",
        White = "FFFFFF",
        Line = "BFBFBF",
        Faint = "595959",
        Link = "0563C1",
        Dark = "1F3864";

    public static CellStyle Header { get; } =
        new()
        {
            IsBold = true,
            Color = White,
            Fill = Dark,
        };

    /// <summary>Formatted as text, so that a spreadsheet leaves what is typed as it is.</summary>
    public static CellStyle Typed { get; } = new() { Format = CellStyle.TextFormat, Border = Line };

    public static string FillOf(ListedCase row) =>
        row.Need switch
        {
            _ when row.IsChosen => Green,
            Need.Decision => Yellow,
            Need.Notice => Grey,
            Need.Routine => Blue,
            _ => White,
        };

    /// <summary>
    /// The height in points of a row of wrapped cells. Not every spreadsheet works that out when it opens a file.
    /// </summary>
    /// <param name="cells">Each text with the width of its column.</param>
    public static int HeightOf(params (string? Text, int Width)[] cells)
    {
        const int LineHeight = 15,
            MostLines = 6,
            Padding = 3;
        static int Lines(string text, int width) =>
            text.Split('\n').Sum(line => Math.Max(1, (line.Length + width - 1) / width));
        return (
                Math.Min(MostLines, cells.Max(cell => Lines(cell.Text ?? "", Math.Max(1, cell.Width - 1)))) * LineHeight
            ) + Padding;
    }

    /// <summary>Cuts what no cell can hold.</summary>
    public static string Fit(string? text) => Visible.Shorten(text ?? "", SheetLimits.Characters);
}
