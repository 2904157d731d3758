using DataCleaner.Text;

namespace DataCleaner.Formats.Json;

/// <summary>
/// Steps through the objects and arrays of a JSON file that is too large to parse at once. <see cref="JsonScanner"/>
/// finds the end of each value. Every method may throw <see cref="FormatException"/>.
/// </summary>
/// <param name="read">
/// Fills part of a buffer with UTF-8, and gives 0 at the end. It is offered at least 16 KiB of room.
/// </param>
internal sealed class JsonCursor(Func<byte[], int, int, int> read)
{
    private const int End = -1,
        LongestValue = 512 << 20,
        SmallestRead = 16 << 10;

    /// <summary>A scan that stops this near the end of the buffer may have met only a part of a token.</summary>
    private const int Margin = 2 * JsonStrings.LongestEscape;

    private readonly JsonScanner _scanner = new();
    private byte[] _buffer = new byte[64 << 10];
    private int _at,
        _end;
    private long _linesPassed;

    /// <summary>The next byte that is not whitespace.</summary>
    public int Next
    {
        [MethodImpl(Hot)]
        get
        {
            do
            {
                byte[] buffer = _buffer;
                int at = _at;
                while (at < _end && buffer[at] is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
                    at++;
                _at = at;
                if (at < _end)
                    return buffer[at];
            } while (Refill());
            return End;
        }
    }

    public bool IsAtEnd => Next == End;

    /// <summary>What has been read ahead. It may end anywhere.</summary>
    public ReadOnlySpan<byte> Ahead => new(_buffer, _at, _end - _at);

    /// <summary>Passes over bytes of <see cref="Ahead"/> that the caller has read itself.</summary>
    public void Skip(int count) => _at += count;

    /// <summary>Opens an object or an array.</summary>
    /// <returns>False if it is empty, and so is closed again.</returns>
    public bool Open(char opening, char closing)
    {
        if (!Take(opening))
            throw Fault($"{opening} was expected");
        return !Take(closing);
    }

    /// <summary>Call after each member or item.</summary>
    /// <returns>False after the last one.</returns>
    [MethodImpl(Inline)]
    public bool More(char closing) =>
        Take(',') || (Take(closing) ? false : throw Fault($"a comma or {closing} was expected"));

    /// <summary>Call after the name of a member.</summary>
    public void Colon()
    {
        if (!Take(':'))
            throw Fault("a colon was expected");
    }

    /// <summary>
    /// The names of an object's members. The caller reads the value of each before it asks for the next.
    /// </summary>
    public IEnumerable<string> Members()
    {
        for (bool more = Open('{', '}'); more; more = More('}'))
        {
            string name = Utf8Text.Decode(ReadString());
            Colon();
            yield return name;
        }
    }

    /// <summary>A string as UTF-8, which is valid until the next call.</summary>
    [MethodImpl(Hot)]
    public ReadOnlySpan<byte> ReadString()
    {
        if (Next != '"')
            throw Fault("a string was expected");
        _scanner.SawEscape = false;
        int length = ScanValue();
        ReadOnlySpan<byte> quoted = _buffer.AsSpan(_at, length);
        if (!IsAscii(quoted) && Utf8Text.ValidLength(quoted) < length)
            throw Fault("a string is not UTF-8");
        if (_scanner.SawEscape)
            return Utf8Text.Encode((string)Parse(length)!);
        _at += length;
        return quoted[1..^1];
    }

    /// <summary>Any value, as <see cref="JsonParser"/> gives it.</summary>
    public object? ReadValue() => IsAtEnd ? throw Fault("a value was expected") : Parse(ScanValue());

    public FormatException Fault(string what) =>
        new(_at == _end && IsAtEnd ? "it ends too early" : $"on line {Visible.Number(Line)}, {what}");

    private long Line => _linesPassed + new ReadOnlySpan<byte>(_buffer, 0, _at).Count((byte)'\n') + 1;

    [MethodImpl(Inline)]
    private bool Take(char wanted)
    {
        if (Next != wanted)
            return false;
        _at++;
        return true;
    }

    private object? Parse(int length)
    {
        var parser = new JsonParser(refusesRepeats: true);
        int faultAt = parser.ReadAll(_buffer.AsSpan(_at, length), out object? value);
        _at += faultAt < 0 ? length : faultAt;
        return faultAt < 0 ? value : throw Fault(parser.Fault!);
    }

    /// <summary>Reads on until the buffer holds all of the value at the cursor.</summary>
    /// <returns>Its length.</returns>
    [MethodImpl(Hot)]
    private unsafe int ScanValue()
    {
        while (true)
        {
            int length;
            bool isValid;
            fixed (byte* start = &_buffer[_at])
            {
                byte* end = _scanner.SkipValue(start, 0);
                isValid = end != null;
                length = (int)((isValid ? end : _scanner.FaultAt) - start);
            }
            if (_at + length + Margin > _end && Refill())
                continue;
            if (isValid)
                return length;
            _at += length;
            throw Fault(_scanner.Fault!);
        }
    }

    /// <summary>Keeps everything from the cursor onward, and fills the rest of the buffer.</summary>
    /// <returns>False at the end of the file.</returns>
    private bool Refill()
    {
        _linesPassed = Line - 1;
        int kept = _end - _at;
        if (kept >= LongestValue)
            throw Fault("a value is too long");
        byte[] target = kept * 2 > _buffer.Length ? new byte[_buffer.Length * 2] : _buffer;
        if (_at > 0 || target != _buffer)
            Buffer.BlockCopy(_buffer, _at, target, 0, kept);
        (_buffer, _at, _end) = (target, 0, kept);

        // A long value is scanned again after each refill, so refills must be few.
        int limit = _buffer.Length - ByteBuffer.Slack;
        while (limit - _end >= SmallestRead && read(_buffer, _end, limit - _end) is > 0 and int count)
            _end += count;
        Array.Clear(_buffer, _end, ByteBuffer.Slack);
        return _end > kept;
    }
}
