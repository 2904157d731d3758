using System.Xml;
using System.Xml.Linq;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Writing;

/// <summary>The XML of a workbook's parts.</summary>
internal static class Markup
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
        Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
        Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private const long MostCharacters = 64 << 20;

    /// <summary>Reads a part that is small enough to hold.</summary>
    public static XElement Load(Package package, string part)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            MaxCharactersInDocument = MostCharacters,
        };
        using var text = new StreamReader(package.OpenBytes(part));
        using var reader = XmlReader.Create(text, settings);
        try
        {
            return XElement.Load(reader);
        }
        catch (XmlException error)
        {
            throw new InvalidDataException($"Its part '{Visible.Text(part)}' cannot be read. {error.Message}", error);
        }
    }

    public static void Save(XElement root, Stream target)
    {
        var settings = new XmlWriterSettings { Encoding = Utf8Text.Strict, NewLineHandling = NewLineHandling.Entitize };
        using var writer = XmlWriter.Create(target, settings);
        writer.WriteStartDocument(standalone: true);
        root.WriteTo(writer);
    }

    /// <summary>Finds a child, or adds it in its place.</summary>
    /// <param name="order">The names of the children, as the schema orders them, at least up to this one.</param>
    public static XElement Child(XElement parent, string name, string[] order)
    {
        XNamespace space = parent.Name.Namespace;
        if (parent.Element(space + name) is { } found)
            return found;
        string[] earlier = [.. order.TakeWhile(other => other != name)];
        var child = new XElement(space + name);
        if (parent.Elements().LastOrDefault(other => earlier.Contains(other.Name.LocalName)) is { } before)
            before.AddAfterSelf(child);
        else
            parent.AddFirst(child);
        return child;
    }

    /// <summary>Text for an element or an attribute.</summary>
    public static string Escape(string text)
    {
        using var escaped = new ByteBuffer();
        AppendText(Utf8Text.Encode(text), escaped);
        return Utf8Text.Decode(escaped.Span).Replace("\"", "&quot;").Replace("\n", "&#10;");
    }

    /// <summary>
    /// Writes text for an element. What XML cannot hold gets Office's own escape, such as <c>_x0001_</c>.
    /// </summary>
    [MethodImpl(Hot)]
    public static void AppendText(ReadOnlySpan<byte> text, ByteBuffer target)
    {
        int done = 0;
        for (int at = 0; at < text.Length; at++)
        {
            byte next = text[at];
            if (next >= ' ' && next is not ((byte)'&' or (byte)'<' or (byte)'>' or (byte)'_' or 0xEF))
                continue;
            if (EscapeAt(text[at..]) is not { } escape)
                continue;
            target.Append(text[done..at]);
            target.Append(escape.AsSpan());
            done = at + (next == 0xEF ? 3 : 1);
        }
        target.Append(text[done..]);
    }

    private static string? EscapeAt(ReadOnlySpan<byte> text) =>
        text switch
        {
            [(byte)'&', ..] => "&amp;",
            [(byte)'<', ..] => "&lt;",
            [(byte)'>', ..] => "&gt;",
            [(byte)'\r', ..] => "&#13;",
            [(byte)'\t' or (byte)'\n', ..] => null,
            [< (byte)' ', ..] => $"_x{text[0]:X4}_",
            [0xEF, 0xBF, 0xBE, ..] => "_xFFFE_",
            [0xEF, 0xBF, 0xBF, ..] => "_xFFFF_",
            [(byte)'_', (byte)'x', .. var rest] when EndsLikeEscape(rest) => "_x005F_",
            _ => null,
        };

    /// <summary>
    /// LibreOffice takes fewer than four digits too, and the closing underscore may be the next escape's.
    /// </summary>
    private static bool EndsLikeEscape(ReadOnlySpan<byte> rest)
    {
        int digits = 0;
        while (digits < Math.Min(rest.Length, 4) && Xml.XmlText.HexNumber(rest.Slice(digits, 1)) >= 0)
            digits++;
        return digits > 0 && rest[digits..] is [(byte)'_' or < (byte)' ' or 0xEF, ..];
    }
}
