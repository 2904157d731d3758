using DataCleaner.Standards.Json;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>
/// Steps through the objects and arrays of a JSON file that is too large to parse whole. It hands each other value to
/// <see cref="JsonParser"/>, except a string with no escapes. Every method may throw <see cref="FormatException"/>.
/// </summary>
/// <param name="read">Fills part of a buffer with UTF-8, and gives 0 at the end.</param>
internal sealed class JsonCursor(Func<byte[], int, int, int> read)
{
    private const int End = -1,
        LongestValue = 512 << 20;

    private byte[] _buffer = new byte[64 << 10];
    private int _at,
        _end;
    private long _linesPassed;

    /// <summary>The next byte that is no space.</summary>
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
        int length = EndOfString(0, out bool isPlain);
        ReadOnlySpan<byte> quoted = _buffer.AsSpan(_at, length);
        if (!IsAscii(quoted) && Utf8Text.ValidLength(quoted) < length)
            throw Fault("a string is not UTF-8");
        if (!isPlain)
            return Utf8Text.Encode((string)Parse(length)!);
        _at += length;
        return quoted[1..^1];
    }

    /// <summary>Any value, as <see cref="JsonParser"/> gives it.</summary>
    public object? ReadValue()
    {
        if (IsAtEnd)
            throw Fault("a value was expected");
        int length = 0;
        for (int depth = 0; Has(length);)
        {
            byte next = _buffer[_at + length];
            if (depth == 0 && next is (byte)',' or (byte)'}' or (byte)']')
                return Parse(length);
            depth +=
                next is (byte)'{' or (byte)'[' ? 1
                : next is (byte)'}' or (byte)']' ? -1
                : 0;
            length = next == '"' ? EndOfString(length, out _) : length + 1;
        }
        _at = _end;
        throw Fault("a value is not closed");
    }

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
        try
        {
            object? value = JsonParser.Parse(_buffer.AsSpan(_at, length));
            _at += length;
            return value;
        }
        catch (FormatException error)
        {
            // The parser counts lines from the start of the value.
            string[] parts = error.Message.Split([' ', ','], 3);
            long line = Line + long.Parse(parts[1], CultureInfo.InvariantCulture) - 1;
            throw new FormatException(
                $"on line {Visible.Number(line)},{parts[2][(parts[2].IndexOf(':') + 1)..]}",
                error
            );
        }
    }

    /// <param name="start">The offset of the opening quote from the cursor.</param>
    /// <returns>The offset after the closing quote.</returns>
    [MethodImpl(Hot)]
    private int EndOfString(int start, out bool isPlain)
    {
        isPlain = true;
        for (int length = start + 1; Has(length);)
        {
            int found = _buffer.AsSpan(_at + length, _end - _at - length).IndexOfAny((byte)'"', (byte)'\\', (byte)'\n');
            if (found < 0)
            {
                length = _end - _at;
                continue;
            }
            length += found;
            if (_buffer[_at + length] == '"')
                return length + 1;
            if (_buffer[_at + length] == '\n')
            {
                _at += length;
                throw Fault("a string is not closed");
            }
            (isPlain, length) = (false, length + 2);
        }
        _at = _end;
        throw Fault("a string is not closed");
    }

    [MethodImpl(Inline)]
    private bool Has(int offset)
    {
        while (_at + offset >= _end)
        {
            if (!Refill())
                return false;
        }
        return true;
    }

    /// <summary>Reads on, and keeps all from the cursor onward.</summary>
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
        _end += read(_buffer, kept, _buffer.Length - kept);
        return _end > kept;
    }
}
