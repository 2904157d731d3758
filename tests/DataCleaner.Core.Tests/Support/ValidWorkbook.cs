using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace DataCleaner.Tests;

/// <summary>Looks at written workbooks through the Open XML SDK, which shares no code with our reader.</summary>
internal static class ValidWorkbook
{
    /// <summary>Fails unless the validator finds no error.</summary>
    public static SpreadsheetDocument Open(string path)
    {
        var book = SpreadsheetDocument.Open(new MemoryStream(File.ReadAllBytes(path)), isEditable: false);
        Assert.Empty(
            new OpenXmlValidator(FileFormatVersions.Microsoft365)
                .Validate(book)
                .Select(error => $"{error.Part?.Uri} {error.Path?.XPath} {error.Description}")
        );
        return book;
    }

    public static WorksheetPart Sheet(this SpreadsheetDocument book, string name) =>
        (WorksheetPart)
            book.WorkbookPart.GetPartById(
                book.WorkbookPart.Workbook.Descendants<DocumentFormat.OpenXml.Spreadsheet.Sheet>()
                    .Single(sheet => sheet.Name == name)
                    .Id
            );

    /// <summary>A cell as <c>type:stored value:number format</c>; null if there is no such cell.</summary>
    public static string? Describe(this SpreadsheetDocument book, string sheet, string reference)
    {
        var cell = book.Sheet(sheet)
            .Worksheet.Descendants<DocumentFormat.OpenXml.Spreadsheet.Cell>()
            .SingleOrDefault(cell => cell.CellReference == reference);
        if (cell is null)
            return null;
        var styles = book.WorkbookPart.WorkbookStylesPart.Stylesheet;
        uint id = styles
            .CellFormats.Elements<DocumentFormat.OpenXml.Spreadsheet.CellFormat>()
            .ElementAt((int)(cell.StyleIndex?.Value ?? 0))
            .NumberFormatId;
        string format = styles
            .NumberingFormats?.Elements<DocumentFormat.OpenXml.Spreadsheet.NumberingFormat>()
            .SingleOrDefault(format => format.NumberFormatId == id)
            ?.FormatCode?.Value.Replace("\\", "")
            ?? (
                id == 49 ? "@"
                : id == 0 ? ""
                : $"#{id}"
            );
        return $"{(cell.InlineString is not null ? "text" : cell.DataType?.InnerText ?? "n")}:{cell.InnerText}:{format}";
    }
}
