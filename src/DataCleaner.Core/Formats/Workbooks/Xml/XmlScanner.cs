using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Xml;

/// <summary>
/// Walks the elements of UTF-8 XML. <c>XmlReader</c> would make a string of each value, take one of any length
/// into memory, and refuse the control characters that some writers leave in cells.
/// </summary>
internal sealed class XmlScanner(Stream source, CancellationToken cancellation) : IDisposable
{
    private const int Deepest = 256;

    private readonly XmlWindow _window = new(source, cancellation);
    private readonly int[] _openNames = new int[Deepest];
    private bool _owesEnd;

    /// <summary>The start tag of the current element. Valid until the scanner moves.</summary>
    public XmlTag Tag { get; } = new();

    /// <summary>1 in the root element, 2 in its children and so on.</summary>
    public int Depth { get; private set; }

    public long BytesRead => _window.BytesRead;

    /// <summary>Moves to the next child of the open element at that depth. False once that element ends.</summary>
    [MethodImpl(Hot)]
    public bool NextChild(int parentDepth)
    {
        while (Depth >= parentDepth)
        {
            if (Step() && Depth == parentDepth + 1)
                return true;
        }
        return false;
    }

    public bool NextChild(int parentDepth, ReadOnlySpan<byte> name)
    {
        while (NextChild(parentDepth))
        {
            if (Tag.Is(name))
                return true;
        }
        return false;
    }

    /// <summary>Appends the text of the current element, which ends with it.</summary>
    [MethodImpl(Hot)]
    public void ReadText(ByteBuffer target)
    {
        if (NextChildInText(Depth, target))
            throw new InvalidDataException("Its XML has an element inside a value.");
    }

    /// <summary>As <see cref="NextChild(int)"/>, but appends the parent's own text on the way.</summary>
    [MethodImpl(Hot)]
    public bool NextChildInText(int parentDepth, ByteBuffer target)
    {
        while (Depth > parentDepth)
            Step();
        while (!_owesEnd)
        {
            int length = _window.Find("<"u8);
            XmlText.Append(_window.Unused[..length], target, hasReferences: true);
            _window.Position += length;
            if (!TrySkipOtherMarkup(target))
                break;
        }
        return Step();
    }

    /// <summary>Says that something of use was found. XML that goes on and on without that is refused.</summary>
    public void NoteProgress() => _window.NoteProgress();

    /// <summary>Reads to the last byte, since only there is the checksum of a zip member tested.</summary>
    public void Finish()
    {
        while (Depth > 0)
            Step();
        _window.SkipToEnd();
    }

    public void Dispose() => _window.Dispose();

    /// <summary>Moves past the next tag. True if an element starts there.</summary>
    [MethodImpl(Hot)]
    private bool Step()
    {
        if (_owesEnd)
        {
            Depth--;
            return _owesEnd = false;
        }

        do
            SkipText();
        while (TrySkipOtherMarkup(null));
        while (!Tag.TryParse(_window))
            _window.Extend();
        if (Tag.IsEnd ? Depth == 0 || _openNames[--Depth] != Tag.NameHash : Depth == Deepest)
            throw new InvalidDataException("Its XML has tags that do not pair up.");
        if (Tag.IsEnd)
            return false;
        _openNames[Depth++] = Tag.NameHash;
        _owesEnd = Tag.ClosesItself;
        return true;
    }

    [MethodImpl(Inline)]
    private void SkipText()
    {
        if (_window.Unused is not [(byte)'<', ..])
        {
            int length = _window.Find("<"u8);
            _window.Position += length;
        }
    }

    /// <summary>At a <c>&lt;</c>, steps past whatever is not a tag.</summary>
    [MethodImpl(Inline)]
    private bool TrySkipOtherMarkup(ByteBuffer? text)
    {
        if (_window.Unused.Length < 2)
            _window.Extend();
        if (_window.Unused[1] is not ((byte)'!' or (byte)'?'))
            return false;
        SkipOtherMarkup(text);
        return true;
    }

    private void SkipOtherMarkup(ByteBuffer? text)
    {
        ReadOnlySpan<byte> dataStart = "<![CDATA["u8;
        if (_window.StartsWith("<?"u8))
        {
            _window.SkipPast("?>"u8);
        }
        else if (_window.StartsWith("<!--"u8))
        {
            _window.SkipPast("-->"u8);
        }
        else if (_window.StartsWith(dataStart))
        {
            int end = _window.Find("]]>"u8);
            if (text is not null)
                XmlText.Append(_window.Unused[dataStart.Length..end], text, hasReferences: false);
            _window.SkipPast("]]>"u8);
        }
        else
        {
            throw new InvalidDataException("Its XML has a DTD, which no workbook may have.");
        }
    }
}
