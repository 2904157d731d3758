using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>A JSON number as it is written, so that nothing is rounded.</summary>
public sealed record JsonNumber(string Text);

/// <summary>Makes dictionaries, lists, strings, <see cref="JsonNumber"/>, booleans and null from strict JSON.</summary>
internal sealed unsafe class JsonParser(bool refusesRepeats) : JsonScanner
{
    public static bool TryParse(ReadOnlySpan<byte> text, out object? value) =>
        new JsonParser(refusesRepeats: false).ReadAll(text, out value) < 0;

    /// <exception cref="FormatException">The message gives the line and column.</exception>
    public static object? Parse(ReadOnlySpan<byte> text)
    {
        var parser = new JsonParser(refusesRepeats: true);
        int faultAt = parser.ReadAll(text, out object? value);
        if (faultAt < 0)
            return value;
        ReadOnlySpan<byte> before = text[..faultAt];
        int column = Utf8Text.CharacterCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        throw new FormatException($"line {before.Count((byte)'\n') + 1}, column {column}: {parser.Fault}");
    }

    /// <returns>The offset of the fault, or -1.</returns>
    public int ReadAll(ReadOnlySpan<byte> text, out object? value)
    {
        using var padded = new ByteBuffer();
        padded.Append(text);
        padded.ClearSlack();
        fixed (byte* start = padded.Bytes)
        {
            byte* end = ReadValue(SkipSpace(start), 0, out value);
            if (end != null && (end = SkipSpace(end)) != start + text.Length)
                Fail(end, "there is text after the end of the JSON");
            return Fault is null ? -1 : (int)(FaultAt - start);
        }
    }

    private static string StringAt(byte* start, byte* end) =>
        JsonStrings.Decode(new ReadOnlySpan<byte>(start + 1, (int)(end - start) - 2));

    private byte* ReadValue(byte* at, int depth, out object? value)
    {
        value = null;
        if (depth > Deepest)
            return Fail(at, TooDeep);
        if (*at is (byte)'{' or (byte)'[')
            return ReadParts(at, depth, value = *at == '{' ? new Dictionary<string, object?>() : new List<object?>());
        byte* end = SkipValue(at, depth);
        if (end != null)
        {
            value = (char)*at switch
            {
                '"' => StringAt(at, end),
                't' or 'f' => *at == 't',
                'n' => null,
                _ => new JsonNumber(Utf8Text.Decode(new ReadOnlySpan<byte>(at, (int)(end - at)))),
            };
        }
        return end;
    }

    /// <summary>Fills a dictionary or a list.</summary>
    private byte* ReadParts(byte* at, int depth, object parts)
    {
        byte closer = *at == '{' ? (byte)'}' : (byte)']';
        if (*(at = SkipSpace(at + 1)) == closer)
            return at + 1;
        while (true)
        {
            at = parts is List<object?> items
                ? ReadItem(at, depth + 1, items)
                : ReadMember(at, depth + 1, (Dictionary<string, object?>)parts);
            if (at == null)
                return null;
            if (*(at = SkipSpace(at)) != ',')
                return SkipCloser(at, closer);
            at = SkipSpace(at + 1);
        }
    }

    private byte* ReadItem(byte* at, int depth, List<object?> items)
    {
        at = ReadValue(at, depth, out object? item);
        items.Add(item);
        return at;
    }

    private byte* ReadMember(byte* start, int depth, Dictionary<string, object?> members)
    {
        byte* at = SkipName(start);
        if (at == null)
            return null;
        string name = StringAt(start, at);
        if (refusesRepeats && members.ContainsKey(name))
            return Fail(at, $"'{Visible.Shorten(name, 40)}' is given twice");
        if ((at = SkipColon(at)) == null)
            return null;
        at = ReadValue(at, depth, out object? member);
        members[name] = member;
        return at;
    }
}
