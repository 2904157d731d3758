using DataCleaner.Formats.Workbooks.Cells;
using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.OpenDocument;

/// <summary>
/// Spells a number, date or time style as a format code of Excel, as far as <see cref="NumberFormat"/> looks at one.
/// So the same rules decide what is a code or a date in both kinds of workbook.
/// </summary>
internal static class DataStyle
{
    private const int Longest = 255;

    /// <summary>A format that shows a number as a plain amount.</summary>
    private const string Amount = "#";

    /// <param name="known">The codes of the styles above it, to which it may refer.</param>
    public static string Read(XmlScanner xml, Dictionary<string, string> known)
    {
        bool isDuration = xml.Tag.Text("truncate-on-overflow"u8) == "false";
        StringBuilder code =
                new(
                    isDuration ? "[H]"
                    : xml.Tag.Is("percentage-style"u8) ? Amount
                    : ""
                ),
            sections = new();
        for (int depth = xml.Depth; code.Length + sections.Length <= Longest && xml.NextChild(depth);)
        {
            XmlTag tag = xml.Tag;
            if (!tag.Is("map"u8))
                code.Append(PartOf(xml));
            else if (known.TryGetValue(tag.Text("apply-style-name"u8), out string? section))
                sections.Append(ConditionOf(tag.Text("condition"u8))).Append(section).Append(';');
        }
        return code.Length + sections.Length <= Longest ? sections.Append(code).ToString() : "";
    }

    /// <summary>The first section of a code is for positive numbers, unless it says otherwise.</summary>
    private static string ConditionOf(string condition) =>
        condition.Replace("value()", "").Replace(" ", "") is not (">=0" or ">0") and var limit ? $"[{limit}]" : "";

    private static string PartOf(XmlScanner xml)
    {
        XmlTag tag = xml.Tag;
        return tag.Is("number"u8) ? Digits(xml)
            : tag.Is("text"u8) ? Literal(xml)
            : tag.Is("text-properties"u8) || tag.Is("am-pm"u8) ? ""
            : tag.Is("hours"u8) || tag.Is("minutes"u8) || tag.Is("seconds"u8) ? "HH"
            : tag.Is("year"u8) || tag.Is("month"u8) || tag.Is("day"u8) || tag.Is("day-of-week"u8) ? "DD"
            : tag.Is("era"u8) || tag.Is("quarter"u8) || tag.Is("week-of-year"u8) ? "DD"
            : tag.Is("fill-character"u8) ? "* "
            : Amount;
    }

    private static string Digits(XmlScanner xml)
    {
        int zeros = XmlText.Number(xml.Tag.Raw("min-integer-digits"u8));
        if (
            zeros is < 1 or > Longest
            || XmlText.Number(xml.Tag.Raw("decimal-places"u8)) > 0
            || XmlText.IsTrue(xml.Tag.Raw("grouping"u8))
            || !xml.Tag.Raw("display-factor"u8).IsEmpty
        )
        {
            return Amount;
        }

        // A position counts the digits to the right of the text.
        string[] texts = new string[zeros + 1];
        for (int depth = xml.Depth; xml.NextChild(depth, "embedded-text"u8);)
        {
            int position = XmlText.Number(xml.Tag.Raw("position"u8));
            if (position < 0 || position > zeros)
                return Amount;
            texts[zeros - position] = Literal(xml);
        }
        return string.Join("0", texts);
    }

    private static string Literal(XmlScanner xml)
    {
        using var text = new ByteBuffer();
        for (int depth = xml.Depth; xml.NextChildInText(depth, text);)
            text.Append((byte)' ');
        return text.Length == 0 ? ""
            : text.Length > Longest ? "\"x\""
            : $"\"{Utf8Text.Decode(text.Span).Replace('"', '\'')}\"";
    }
}
