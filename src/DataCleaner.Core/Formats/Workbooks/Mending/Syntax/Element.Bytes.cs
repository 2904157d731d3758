using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Syntax;

// How elements are read from bytes, and written back.
internal sealed partial class Element
{
    private const int Deepest = 256,
        MostElements = 2_000_000;

    public static Element New(string nameWithPrefix) => new(Utf8Text.Encode($"<{nameWithPrefix}/>"), null);

    /// <returns>A document, which has no tag of its own and holds the <see cref="Root"/>.</returns>
    public static Element Parse(ReadOnlySpan<byte> xml)
    {
        var document = new Element([], null);
        Element open = document;
        for (int depth = 0, count = 0; !xml.IsEmpty;)
        {
            int length = Tokens.Measure(xml, out TokenKind kind);
            ReadOnlySpan<byte> token = length > 0 ? xml[..length] : throw Unpaired();
            xml = xml[length..];
            if (kind == TokenKind.Text || IsLineBreak(token))
            {
                open._nodes.Add(Tokens.Redeclared(token).ToArray());
            }
            else if (kind == TokenKind.End)
            {
                if (depth-- == 0 || !Tokens.NameOf(token).SequenceEqual(Tokens.NameOf(open._tag)))
                    throw Unpaired();
                open._end = token.ToArray();
                open = open.Parent!;
            }
            else
            {
                if (++count > MostElements || depth == Deepest)
                    throw new OversizeException("has a part with too many XML elements to be changed");
                var child = new Element(token.ToArray(), open);
                open._nodes.Add(child);
                open._childCount++;
                if (kind == TokenKind.Start)
                    (open, depth) = (child, depth + 1);
            }
        }
        return open == document ? document : throw Unpaired();
    }

    public void WriteTo(ByteBuffer target)
    {
        if (_isRemoved)
            return;
        target.Append(_tag);
        foreach (object node in _nodes)
        {
            if (node is Element child)
                child.WriteTo(target);
            else
                target.Append((byte[])node);
        }
        target.Append(_end);
    }

    public byte[] ToBytes()
    {
        using var bytes = new ByteBuffer();
        WriteTo(bytes);
        return bytes.Span.ToArray();
    }

    public Element Copy() => Parse(ToBytes()).Root;

    /// <summary>
    /// A copy for another part, which may have another prefix for the same namespace. Text is left out.
    /// </summary>
    public Element CopyTags(string prefix)
    {
        ReadOnlySpan<byte> attributes = _tag.AsSpan(1 + Tokens.NameOf(_tag).Length)[..^(_end is null ? 2 : 1)];
        var copy = new Element([.. Utf8Text.Encode($"<{prefix}{Name}"), .. attributes, .. "/>"u8], null);
        foreach (Element child in Children.Where(child => child.Prefix == Prefix))
            copy.Add(child.CopyTags(prefix));
        return copy;
    }

    /// <summary>VML has these as HTML does, with no end tag.</summary>
    private static bool IsLineBreak(ReadOnlySpan<byte> tag) => Tokens.NameOf(tag).SequenceEqual("br"u8);

    private static InvalidDataException Unpaired() => new("Its XML has tags that do not pair up.");
}
