using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Mending.Syntax;

internal enum TokenKind
{
    /// <summary>Text, a comment or anything else that is no tag.</summary>
    Text,
    Start,

    /// <summary>A tag that closes itself.</summary>
    Empty,
    End,
}

/// <summary>
/// Divides XML into pieces without decoding it, so that whatever is not changed can be copied as it is.
/// </summary>
internal static class Tokens
{
    /// <summary>The length of the token that the XML starts with; -1 if it is not all there.</summary>
    [MethodImpl(Hot)]
    public static int Measure(ReadOnlySpan<byte> xml, out TokenKind kind)
    {
        kind = TokenKind.Text;
        if (xml is not [(byte)'<', ..])
            return xml.IndexOf((byte)'<') is > 0 and int text ? text : (xml.IsEmpty ? -1 : xml.Length);
        if (xml is [_, (byte)'!' or (byte)'?', ..])
            return MeasureOther(xml);
        byte quote = 0;
        for (int at = 1; at < xml.Length; at++)
        {
            byte next = xml[at];
            if (quote != 0 || next is (byte)'"' or (byte)'\'')
            {
                quote = quote == 0 ? next : (next == quote ? (byte)0 : quote);
            }
            else if (next == '>')
            {
                kind =
                    xml[1] == '/' ? TokenKind.End
                    : xml[at - 1] == '/' ? TokenKind.Empty
                    : TokenKind.Start;
                return at + 1;
            }
        }
        return -1;
    }

    /// <summary>The length of the element that the XML starts with; -1 if it is not all there.</summary>
    [MethodImpl(Hot)]
    public static int MeasureElement(ReadOnlySpan<byte> xml)
    {
        int at = 0,
            depth = 0;
        do
        {
            int length = Measure(xml[at..], out TokenKind kind);
            if (length < 0)
                return -1;
            at += length;
            depth += (kind == TokenKind.Start ? 1 : 0) - (kind == TokenKind.End ? 1 : 0);
        } while (depth > 0);
        return at;
    }

    /// <summary>A tag's name, with its prefix.</summary>
    [MethodImpl(Inline)]
    public static ReadOnlySpan<byte> NameOf(ReadOnlySpan<byte> tag)
    {
        int start = tag[1] == '/' ? 2 : 1,
            end = start;
        while (tag[end] is > (byte)' ' and not ((byte)'/' or (byte)'>'))
            end++;
        return tag[start..end];
    }

    /// <summary>The prefix of a name, with its colon.</summary>
    [MethodImpl(Inline)]
    public static ReadOnlySpan<byte> PrefixOf(ReadOnlySpan<byte> name) => name[..(name.LastIndexOf((byte)':') + 1)];

    /// <summary>Whether a tag has this name, with any prefix.</summary>
    [MethodImpl(Inline)]
    public static bool Is(ReadOnlySpan<byte> tag, ReadOnlySpan<byte> name) => Matches(NameOf(tag), name);

    /// <summary>An attribute's value as it is written; empty if there is no such attribute.</summary>
    public static ReadOnlySpan<byte> Attribute(ReadOnlySpan<byte> tag, ReadOnlySpan<byte> name) =>
        Find(tag, name) is ( >= 0, int value, int end) ? tag[value..end] : default;

    /// <summary>Where an attribute starts, with the blank before it, and where its value starts and ends.</summary>
    /// <returns>A start of -1 if there is no such attribute.</returns>
    [MethodImpl(Hot)]
    public static (int Start, int Value, int End) Find(ReadOnlySpan<byte> tag, ReadOnlySpan<byte> name)
    {
        for (int start = 1 + NameOf(tag).Length, at = start; at < tag.Length; at++)
        {
            if (tag[at] is not ((byte)'"' or (byte)'\''))
                continue;
            int length = tag[(at + 1)..].IndexOf(tag[at]),
                first = start,
                last = at;
            if (length < 0)
                break;
            while (first < last && tag[first] <= ' ')
                first++;
            while (last > first && tag[last - 1] is <= (byte)' ' or (byte)'=')
                last--;
            if (Matches(tag[first..last], name) && !tag[first..].StartsWith("xmlns:"u8))
                return (start, at + 1, at + 1 + length);
            at += length + 1;
            start = at + 1;
        }
        return (-1, 0, 0);
    }

    /// <summary>Writes a tag with one attribute set to a value that is escaped already.</summary>
    [MethodImpl(Hot)]
    public static void WriteWith(
        ReadOnlySpan<byte> tag,
        ReadOnlySpan<byte> name,
        ReadOnlySpan<byte> value,
        ByteBuffer target
    )
    {
        if (Find(tag, name) is ( >= 0, int start, int end))
        {
            target.Append(tag[..start]);
            target.Append(value);
            target.Append(tag[end..]);
            return;
        }

        // Some readers expect the place of a row or cell to come first.
        int close = name is [(byte)'r'] ? 1 + NameOf(tag).Length : tag.Length - (tag[^2] == '/' ? 2 : 1);
        target.Append(tag[..close]);
        target.Append((byte)' ');
        target.Append(name);
        target.Append("=\""u8);
        target.Append(value);
        target.Append((byte)'"');
        target.Append(tag[close..]);
    }

    /// <summary>Parts are read as UTF-8 and written so, whatever they were stored as.</summary>
    public static ReadOnlySpan<byte> Redeclared(ReadOnlySpan<byte> token) =>
        token.StartsWith("<?xml "u8)
        && Utf8Text.Decode(token).IndexOf("UTF-16", StringComparison.OrdinalIgnoreCase) >= 0
            ? """<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"""u8
            : token;

    [MethodImpl(Inline)]
    private static bool Matches(ReadOnlySpan<byte> written, ReadOnlySpan<byte> name) =>
        written.EndsWith(name) && (written.Length == name.Length || written[^(name.Length + 1)] == ':');

    private static int MeasureOther(ReadOnlySpan<byte> xml)
    {
        if (xml.StartsWith("<!DOCTYPE"u8))
            throw new InvalidDataException("Its XML has a DTD, which no workbook may have.");

        // The last is for the conditions of VML, such as <![endif]>.
        ReadOnlySpan<byte> end =
            xml[1] == '?' ? "?>"u8
            : xml.StartsWith("<!--"u8) ? "-->"u8
            : xml.StartsWith("<![CDATA["u8) ? "]]>"u8
            : ">"u8;
        return xml.IndexOf(end) is >= 0 and int at ? at + end.Length : -1;
    }
}
