using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>Writes the notes of a sheet. Excel wants their texts in one part, and a box for each in another.</summary>
internal static class SheetNotes
{
    public const string DrawingId = "rId1";

    private const int ShapesInBlock = 1024,
        CharactersInLine = 45;

    public static void Write(NewSheet sheet, PackageParts parts)
    {
        int number = sheet.Position + 1;
        string texts = $"xl/comments{number}.xml",
            boxes = $"xl/drawings/vmlDrawing{number}.vml";
        parts.Link(sheet.Part, boxes, Markup.Links + "/vmlDrawing");
        parts.Link(sheet.Part, texts, Markup.Links + "/comments");
        parts.SetType(texts, PackageParts.TypeOf("comments"));
        parts.SetType(boxes, "application/vnd.openxmlformats-officedocument.vmlDrawing");
        Write(parts, texts, Texts(sheet));
        Write(parts, boxes, Boxes(sheet));
    }

    private static void Write(PackageParts parts, string part, IEnumerable<string> pieces) =>
        parts.Copy.Write(part, target =>
        {
            foreach (byte[] piece in pieces.Select(Utf8Text.Encode))
                target.Write(piece, 0, piece.Length);
        });

    private static IEnumerable<string> Texts(NewSheet sheet)
    {
        yield return $"{Markup.Declaration}<comments xmlns=\"{Markup.Main}\">"
            + "<authors><author>DataCleaner</author></authors><commentList>";
        foreach ((int row, int column, string text) in sheet.Notes)
        {
            yield return $"<comment ref=\"{ColumnRange.NameOf(column)}{row}\" authorId=\"0\"><text>"
                + $"<t xml:space=\"preserve\">{Markup.Escape(text)}</t></text></comment>";
        }
        yield return "</commentList></comments>";
    }

    private static IEnumerable<string> Boxes(NewSheet sheet)
    {
        const string Office = "urn:schemas-microsoft-com:";
        string blocks = string.Join(",", Enumerable.Range(1, (sheet.Notes.Count / ShapesInBlock) + 1));
        yield return $"<xml xmlns:v=\"{Office}vml\" xmlns:o=\"{Office}office:office\" xmlns:x=\"{Office}office:excel\">"
            + $"<o:shapelayout v:ext=\"edit\"><o:idmap v:ext=\"edit\" data=\"{blocks}\"/></o:shapelayout>"
            + "<v:shapetype id=\"_x0000_t202\" coordsize=\"21600,21600\" o:spt=\"202\" "
            + "path=\"m,l,21600r21600,l21600,xe\">"
            + "<v:stroke joinstyle=\"miter\"/><v:path gradientshapeok=\"t\" o:connecttype=\"rect\"/></v:shapetype>";
        int id = ShapesInBlock;
        foreach ((int row, int column, string text) in sheet.Notes)
        {
            int lines = text.Split('\n').Sum(line => (line.Length / CharactersInLine) + 1) + 1,
                left = Math.Min(column + 1, SheetLimits.Columns - 4),
                top = Math.Min(row - 1, SheetLimits.Rows - 1 - lines);
            yield return $"<v:shape id=\"_x0000_s{++id}\" type=\"#_x0000_t202\" fillcolor=\"#ffffe1\" "
                + $"style=\"position:absolute;width:240pt;height:{lines * 15}pt;visibility:hidden\">"
                + "<v:fill color2=\"#ffffe1\"/><v:textbox/><x:ClientData ObjectType=\"Note\">"
                + $"<x:MoveWithCells/><x:SizeWithCells/><x:Anchor>{left},15,{top},2,{left + 3},15,{top + lines},2</x:Anchor>"
                + $"<x:AutoFill>False</x:AutoFill><x:Row>{row - 1}</x:Row><x:Column>{column}</x:Column>"
                + "</x:ClientData></v:shape>";
        }
        yield return "</xml>";
    }
}
