using DataCleaner.Formats.Workbooks.Writing;
using DataCleaner.Formats.Workbooks.Xml;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Syntax;

/// <summary>
/// An XML element that keeps its bytes until it is changed. Names go without their prefixes. <c>XElement</c> would
/// respell every tag, and refuses much that Excel opens, such as the VML of old comments.
/// </summary>
internal sealed partial class Element
{
    /// <summary>Elements, and the bytes between them.</summary>
    private readonly List<object> _nodes = [];

    /// <summary>Empty for a document.</summary>
    private byte[] _tag;

    /// <summary>Null for an element with no end tag.</summary>
    private byte[]? _end;
    private bool _isRemoved;
    private int _childCount;

    private Element(byte[] tag, Element? parent)
    {
        ReadOnlySpan<byte> name = tag.Length == 0 ? default : Tokens.NameOf(tag);
        (_tag, Parent, Name) = (tag, parent, Utf8Text.Decode(name[Tokens.PrefixOf(name).Length..]));
    }

    public string Name { get; }

    public Element? Parent { get; private set; }

    /// <summary>Whether it, or anything in it, has been changed.</summary>
    public bool IsChanged { get; private set; }

    /// <summary>With its colon.</summary>
    public string Prefix => Utf8Text.Decode(Tokens.PrefixOf(Tokens.NameOf(_tag)));

    /// <summary>Elements may be removed while these are gone through, but not added.</summary>
    public IEnumerable<Element> Children => _nodes.OfType<Element>().Where(child => !child._isRemoved);

    public bool HasChildren => _childCount > 0;

    public Element Root =>
        Children.FirstOrDefault() ?? throw new InvalidDataException("One of its parts holds no XML.");

    public string Text
    {
        get
        {
            using var text = new ByteBuffer();
            foreach (byte[] node in _nodes.OfType<byte[]>())
            {
                if (node.AsSpan().StartsWith("<![CDATA["u8))
                    XmlText.Append(node.AsSpan("<![CDATA[".Length)[..^3], text, hasReferences: false);
                else if (node is not [(byte)'<', ..])
                    XmlText.Append(node, text, hasReferences: true);
            }
            CharacterEscapes.Undo(text, 0);
            return Utf8Text.Decode(text.Span);
        }
        set
        {
            if (value == Text)
                return;
            using var text = new ByteBuffer();
            Markup.AppendText(Utf8Text.Encode(value), text);
            Clear();
            Open();
            _nodes.Add(text.Span.ToArray());
        }
    }

    /// <summary>An attribute; null for one that is not there.</summary>
    public string? this[string name]
    {
        get =>
            Tokens.Find(_tag, Utf8Text.Encode(name)) is ( >= 0, int value, int end)
                ? XmlText.Decode(_tag.AsSpan(value, end - value))
                : null;
        set
        {
            if (value == this[name])
                return;
            using var tag = new ByteBuffer();
            (int start, _, int end) = Tokens.Find(_tag, Utf8Text.Encode(name));
            if (value is null)
            {
                tag.Append(_tag.AsSpan(0, start));
                tag.Append(_tag.AsSpan(end + 1));
            }
            else
            {
                string escaped = EscapeAttribute(value, inApostrophes: start >= 0 && _tag[end] == '\'');
                Tokens.WriteWith(_tag, Utf8Text.Encode(name), Utf8Text.Encode(escaped), tag);
            }
            _tag = tag.Span.ToArray();
            Touch();
        }
    }

    public static int? NumberIn(string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number : null;

    public int? Number(string attribute) => NumberIn(this[attribute]);

    public bool IsSet(string attribute) => this[attribute] is "1" or "true";

    public void Set(string attribute, int number) => this[attribute] = number.ToString(CultureInfo.InvariantCulture);

    public Element? Child(string name) => Children.FirstOrDefault(child => child.Name == name);

    public IEnumerable<Element> Named(string name) => Children.Where(child => child.Name == name);

    /// <summary>At any depth. With no names, all of them.</summary>
    public List<Element> Descendants(params string[] names)
    {
        var found = new List<Element>();
        void Search(Element parent)
        {
            foreach (Element child in parent.Children)
            {
                if (names.Length == 0 || Array.IndexOf(names, child.Name) >= 0)
                    found.Add(child);
                Search(child);
            }
        }

        Search(this);
        return found;
    }

    /// <summary>Adds an empty element of this one's namespace.</summary>
    /// <param name="before">By default it comes last.</param>
    public Element Add(string name, Element? before = null) => Add(New(Prefix + name), before);

    public Element Add(Element child, Element? before = null)
    {
        Open();
        _nodes.Insert(before is null ? _nodes.Count : _nodes.IndexOf(before), child);
        child.Parent = this;
        _childCount++;
        Touch();
        return child;
    }

    /// <summary>Also lowers the count that the parent states.</summary>
    public void Remove()
    {
        if (_isRemoved)
            return;
        _isRemoved = true;
        Parent?._childCount -= 1;
        Touch();
        if (Parent is { _tag.Length: > 0 } && Parent.Number("count") is > 0 and int count)
            Parent.Set("count", count - 1);
    }

    public void Clear()
    {
        _nodes.Clear();
        _childCount = 0;
        Touch();
    }

    /// <summary>Excel spells a line break in a name with its own escape.</summary>
    private static string EscapeAttribute(string value, bool inApostrophes)
    {
        string escaped = Markup.Escape(value).Replace("&#10;", "_x000a_").Replace("\t", "_x0009_");
        return inApostrophes ? escaped.Replace("'", "&apos;") : escaped;
    }

    private void Touch()
    {
        for (Element? element = this; element is { IsChanged: false }; element = element.Parent)
            element.IsChanged = true;
    }

    /// <summary>Gives an element that closes itself an end tag.</summary>
    private void Open()
    {
        if (_tag is [.., (byte)'/', _])
        {
            (_tag, _end) = (
                [.. _tag.AsSpan(0, _tag.Length - 2), (byte)'>'],
                [.. "</"u8, .. Tokens.NameOf(_tag), (byte)'>']
            );
        }
    }
}
