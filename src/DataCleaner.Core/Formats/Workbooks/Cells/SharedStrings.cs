using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Cells;

/// <summary>The texts that cells refer to by number. Small pages, because one array would double as it grew.</summary>
internal sealed class SharedStrings()
{
    private const int PageStrings = 256,
        MostBytes = 256 << 20,
        LeastBytesEach = 8;

    private readonly List<(byte[] Text, int[] Ends)> _pages = [];
    private readonly int _count;

    public SharedStrings(Package package, string part)
        : this()
    {
        using XmlScanner xml = package.Open(part, "sst"u8);
        using var text = new ByteBuffer();
        int[] ends = new int[PageStrings];
        long pagedBytes = 0;
        while (xml.NextChild(1, "si"u8))
        {
            xml.NoteProgress();
            RichText.Read(xml, text);
            ends[_count++ % PageStrings] = text.Length;
            if (pagedBytes + text.Length + ((long)_count * LeastBytesEach) > MostBytes)
                throw new OversizeException("has over 256 MiB of shared strings");
            if (_count % PageStrings == 0)
            {
                _pages.Add((text.Span.ToArray(), ends));
                (pagedBytes, ends) = (pagedBytes + text.Length, new int[PageStrings]);
                text.Clear();
            }
        }
        _pages.Add((text.Span.ToArray(), ends));
        xml.Finish();
    }

    public ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(Inline)]
        get
        {
            if ((uint)index >= _count)
                throw new InvalidDataException("A cell refers to a shared string that is not there.");
            (byte[] text, int[] ends) = _pages[index / PageStrings];
            int place = index % PageStrings,
                start = place == 0 ? 0 : ends[place - 1];
            return new(text, start, ends[place] - start);
        }
    }
}
