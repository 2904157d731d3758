using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Cells;

/// <summary>A shared or an inline string: plain text, or runs that each have a font.</summary>
internal static class RichText
{
    /// <summary>Appends the text of the current element. Phonetic runs only say how to pronounce it.</summary>
    [MethodImpl(Hot)]
    public static void Read(XmlScanner xml, ByteBuffer target)
    {
        for (int depth = xml.Depth; xml.NextChild(depth);)
        {
            if (xml.Tag.Is("t"u8))
            {
                int start = target.Length;
                xml.ReadText(target);
                CharacterEscapes.Undo(target, start);
            }
            else if (xml.Tag.Is("r"u8))
            {
                Read(xml, target);
            }
        }
    }
}
