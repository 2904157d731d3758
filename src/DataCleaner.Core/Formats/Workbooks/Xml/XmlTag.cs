namespace DataCleaner.Formats.Workbooks.Xml;

/// <summary>The tag that was parsed last. Names lose their prefixes, which differ from writer to writer.</summary>
internal sealed class XmlTag
{
    private const int MostAttributes = 256;

    private readonly (Slice Name, Slice Value)[] _attributes = new (Slice, Slice)[MostAttributes];
    private byte[] _bytes = [];
    private Slice _name;
    private int _attributeCount;

    public bool IsEnd { get; private set; }

    public bool ClosesItself { get; private set; }

    /// <summary>Identifies the name after its bytes have left the buffer.</summary>
    public int NameHash { get; private set; }

    [MethodImpl(Inline)]
    public bool Is(ReadOnlySpan<byte> name) => Holds(_name, name);

    /// <summary>An attribute's value as it is written; empty if there is no such attribute.</summary>
    [MethodImpl(Inline)]
    public ReadOnlySpan<byte> Raw(ReadOnlySpan<byte> attribute)
    {
        for (int index = 0; index < _attributeCount; index++)
        {
            if (Holds(_attributes[index].Name, attribute))
                return new(_bytes, _attributes[index].Value.Start, _attributes[index].Value.Length);
        }
        return default;
    }

    public string Text(ReadOnlySpan<byte> attribute) => XmlText.Decode(Raw(attribute));

    /// <summary>Parses the tag that the window starts with, and steps past it. False if it is not all there.</summary>
    [MethodImpl(Hot)]
    public bool TryParse(XmlWindow window)
    {
        _bytes = window.Bytes;
        var text = new ReadOnlySpan<byte>(_bytes, 0, window.Position + window.Unused.Length);
        int at = window.Position + 1,
            hash = 0;
        IsEnd = text[at] == '/';
        at += IsEnd ? 1 : 0;
        _name = ReadName(text, ref at);
        for (int index = _name.Start; index < at; index++)
            hash = (hash * 31) + text[index];
        NameHash = hash;

        for (_attributeCount = 0; SkipBlanks(text, ref at);)
        {
            if (text[at] is (byte)'>' or (byte)'/')
            {
                ClosesItself = text[at] == '/';
                if (ClosesItself && ++at == text.Length)
                    return false;
                window.Position = text[at] == '>' && _name.Length > 0 ? at + 1 : throw Malformed();
                return true;
            }
            if (!TryParseAttribute(text, ref at))
                return false;
        }
        return false;
    }

    [MethodImpl(Inline)]
    private bool TryParseAttribute(ReadOnlySpan<byte> text, ref int at)
    {
        int start = at;
        Slice name = ReadName(text, ref at);
        if (!SkipBlanks(text, ref at))
            return false;
        if (text[at++] != '=' || _attributeCount == MostAttributes)
            throw Malformed();
        if (!SkipBlanks(text, ref at))
            return false;
        byte quote = text[at++];
        if (quote is not ((byte)'"' or (byte)'\''))
            throw Malformed();
        int valueStart = at;
        while (at < text.Length && text[at] != quote)
            at++;
        if (at == text.Length)
            return false;

        // xmlns:r must not pass for the attribute r.
        if (name.Start == start || !text[start..].StartsWith("xmlns:"u8))
            _attributes[_attributeCount++] = (name, new Slice(valueStart, at - valueStart));
        at++;
        return true;
    }

    [MethodImpl(Inline)]
    private static Slice ReadName(ReadOnlySpan<byte> text, ref int at)
    {
        int start = at;
        for (; at < text.Length; at++)
        {
            byte next = text[at];
            if (next > '>')
                continue;
            if (next == ':')
                start = at + 1;
            else if (next is < (byte)'-' or (byte)'/' or > (byte)'9')
                break;
        }
        return new Slice(start, at - start);
    }

    /// <returns>Whether any text is left.</returns>
    [MethodImpl(Inline)]
    private static bool SkipBlanks(ReadOnlySpan<byte> text, ref int at)
    {
        while (at < text.Length && text[at] <= ' ')
            at++;
        return at < text.Length;
    }

    [MethodImpl(Inline)]
    private bool Holds(Slice slice, ReadOnlySpan<byte> name) =>
        slice.Length == name.Length
        && _bytes[slice.Start] == name[0]
        && (name.Length == 1 || name.SequenceEqual(new ReadOnlySpan<byte>(_bytes, slice.Start, slice.Length)));

    private static InvalidDataException Malformed() => new("Its XML has a malformed tag.");

    private readonly record struct Slice(int Start, int Length);
}
