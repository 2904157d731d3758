using DataCleaner.Formats.Workbooks.Xml;

namespace DataCleaner.Formats.Workbooks.Cells;

/// <summary>Reads, for each style that a cell can have, what kind of number it shows.</summary>
internal static class CellStyles
{
    private const int LongestFormat = 4096;

    public static NumberFormat[] Read(Package package, string part)
    {
        var customFormats = new Dictionary<int, NumberFormat>();
        var formatIds = new List<int>();
        using XmlScanner xml = package.Open(part, "styleSheet"u8);
        while (xml.NextChild(1))
        {
            if (xml.Tag.Is("numFmts"u8))
                ReadFormats(xml, customFormats);
            else if (xml.Tag.Is("cellXfs"u8))
                ReadStyles(xml, formatIds);
        }
        xml.Finish();
        NumberFormat FormatOf(int id) =>
            customFormats.TryGetValue(id, out NumberFormat format) ? format : NumberFormat.BuiltIn(id);
        return [.. formatIds.Select(FormatOf)];
    }

    private static void ReadFormats(XmlScanner xml, Dictionary<int, NumberFormat> formats)
    {
        for (int count = 0; xml.NextChild(2, "numFmt"u8); count++)
        {
            Package.LimitList(count);
            if (xml.Tag.Raw("formatCode"u8).Length > LongestFormat)
                throw new InvalidDataException("It has a number format that is far longer than Excel allows.");
            formats[XmlText.Number(xml.Tag.Raw("numFmtId"u8))] = NumberFormat.Parse(xml.Tag.Text("formatCode"u8));
        }
    }

    private static void ReadStyles(XmlScanner xml, List<int> formatIds)
    {
        for (int depth = xml.Depth; xml.NextChild(depth);)
        {
            Package.LimitList(formatIds.Count);

            // Styles go by position, so one that a writer gives in two versions must count once.
            if (xml.Tag.Is("xf"u8))
                formatIds.Add(XmlText.Number(xml.Tag.Raw("numFmtId"u8)));
            else if (xml.Tag.Is("AlternateContent"u8) || xml.Tag.Is("Fallback"u8))
                ReadStyles(xml, formatIds);
        }
    }
}
