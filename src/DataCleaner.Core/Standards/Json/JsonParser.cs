using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Standards.Json;

/// <summary>A JSON number as it is written, so that nothing is rounded.</summary>
public sealed record JsonNumber(string Text);

/// <summary>
/// Reads strict JSON into dictionaries, lists, strings, <see cref="JsonNumber"/>, booleans and null. The readers that
/// both targets carry round numbers, or accept what is not JSON.
/// </summary>
internal ref struct JsonParser
{
    public const int Deepest = 100;

    private static readonly string[] Words = ["true", "false", "null"];

    private readonly bool _refusesRepeats;
    private ByteCursor _cursor;
    private string? _fault;

    private JsonParser(ReadOnlySpan<byte> text, bool refusesRepeats)
    {
        _cursor = new ByteCursor(text);
        _refusesRepeats = refusesRepeats;
    }

    public static bool TryParse(ReadOnlySpan<byte> text, out object? value) =>
        new JsonParser(text, false).ReadAll(out value);

    /// <exception cref="FormatException">The message gives the line and column.</exception>
    public static object? Parse(ReadOnlySpan<byte> text)
    {
        var parser = new JsonParser(text, true);
        if (parser.ReadAll(out object? value))
            return value;
        ReadOnlySpan<byte> before = text[..parser._cursor.At];
        int column = Utf8Text.CharacterCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        throw new FormatException($"line {before.Count((byte)'\n') + 1}, column {column}: {parser._fault}");
    }

    private bool ReadAll(out object? value) =>
        ReadValue(0, out value) && (_cursor.IsAtEnd || Fail("text follows the end of the JSON"));

    private bool ReadValue(int depth, out object? value)
    {
        SkipSpace();
        value = null;
        bool isRead =
            depth > Deepest ? Fail($"the JSON is nested over {Deepest} deep")
            : _cursor.Take('{') ? ReadObject(depth, out value)
            : _cursor.Take('[') ? ReadArray(depth, out value)
            : _cursor.Next == '"' ? (value = ReadString()) is not null
            : ReadWord(out value) || ReadNumber(out value) || Fail("a JSON value was expected");
        if (isRead)
            SkipSpace();
        return isRead;
    }

    private bool ReadObject(int depth, out object? value)
    {
        var members = new Dictionary<string, object?>();
        value = members;
        SkipSpace();
        if (_cursor.Take('}'))
            return true;
        do
        {
            SkipSpace();
            if (ReadString() is not { } name)
                return false;
            if (_refusesRepeats && members.ContainsKey(name))
                return Fail($"'{Visible.Shorten(name, 40)}' is given twice");
            SkipSpace();
            if (!_cursor.Take(':'))
                return Fail("a colon was expected");
            if (!ReadValue(depth + 1, out object? member))
                return false;
            members[name] = member;
        } while (_cursor.Take(','));
        return _cursor.Take('}') || Fail("a comma or } was expected");
    }

    private bool ReadArray(int depth, out object? value)
    {
        var items = new List<object?>();
        value = items;
        SkipSpace();
        if (_cursor.Take(']'))
            return true;
        do
        {
            if (!ReadValue(depth + 1, out object? item))
                return false;
            items.Add(item);
        } while (_cursor.Take(','));
        return _cursor.Take(']') || Fail("a comma or ] was expected");
    }

    private string? ReadString()
    {
        if (!_cursor.Take('"'))
        {
            Fail("a name in double quotes was expected");
            return null;
        }
        StringBuilder? escaped = null;
        while (true)
        {
            ReadOnlySpan<byte> rest = _cursor.Rest;
            while (_cursor.Next is >= ' ' and not ('"' or '\\'))
                _cursor.At++;
            string run = Utf8Text.Decode(rest[..^_cursor.Rest.Length]);
            if (_cursor.Take('"'))
                return escaped?.Append(run).ToString() ?? run;
            if (!_cursor.Take('\\') || ReadEscape() is not { } character)
            {
                Fail(@"a string is not closed, or has a backslash that is not written \\");
                return null;
            }
            (escaped ??= new()).Append(run).Append(character);
        }
    }

    private char? ReadEscape()
    {
        if ("\"\\/bfnrt".IndexOf(_cursor.Next) is >= 0 and int known)
        {
            _cursor.At++;
            return "\"\\/\b\f\n\r\t"[known];
        }
        if (!_cursor.Take('u'))
            return null;
        int code = 0;
        for (int i = 0; i < 4; i++, _cursor.At++)
        {
            if (!Uri.IsHexDigit(_cursor.Next))
                return null;
            code = (code * 16) + Uri.FromHex(_cursor.Next);
        }
        return (char)code;
    }

    private bool ReadWord(out object? value)
    {
        ReadOnlySpan<byte> rest = _cursor.Rest;
        int word = rest.StartsWith("true"u8) ? 0 : rest.StartsWith("false"u8) ? 1 : rest.StartsWith("null"u8) ? 2 : -1;
        _cursor.At += word < 0 ? 0 : Words[word].Length;
        value = word is 0 or 1 ? word == 0 : null;
        return word >= 0;
    }

    private bool ReadNumber(out object? value)
    {
        ReadOnlySpan<byte> rest = _cursor.Rest;
        _cursor.Take('-');
        bool isRead = (_cursor.Take('0') || TakeDigits()) && (!_cursor.Take('.') || TakeDigits());
        if (isRead && (_cursor.Take('e') || _cursor.Take('E')))
        {
            _ = _cursor.Take('+') || _cursor.Take('-');
            isRead = TakeDigits();
        }
        value = isRead ? new JsonNumber(Utf8Text.Decode(rest[..^_cursor.Rest.Length])) : null;
        return isRead;
    }

    private bool TakeDigits()
    {
        int digits = _cursor.DigitsAhead;
        _cursor.At += digits;
        return digits > 0;
    }

    private void SkipSpace()
    {
        while (_cursor.Next is ' ' or '\t' or '\r' or '\n')
            _cursor.At++;
    }

    private bool Fail(string fault)
    {
        _fault ??= fault;
        return false;
    }
}
