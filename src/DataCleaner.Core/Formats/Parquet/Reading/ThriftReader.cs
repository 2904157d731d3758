namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>Reads Thrift's compact protocol, in which a Parquet file describes itself.</summary>
internal sealed class ThriftReader(ByteReader bytes)
{
    private const string Malformed = "its metadata is malformed";
    private const int Deepest = 32;

    private ByteReader _bytes = bytes;
    private Kind _kind = Kind.Struct;

    private enum Kind
    {
        Stop,
        True,
        False,
        Byte,
        Int16,
        Int32,
        Int64,
        Double,
        Binary,
        List,
        Set,
        Map,
        Struct,
    }

    public int At => _bytes.At;

    /// <summary>Moves to the next field of a struct, whose value must then be read or skipped.</summary>
    /// <param name="id">0 at the start of the struct, and then the number of the field.</param>
    public bool Next(ref int id)
    {
        Damage.Unless(id != 0 || _kind == Kind.Struct, Malformed);
        byte head = _bytes.Byte();
        _kind = head == 0 ? Kind.Struct : (Kind)(head & 0xF);
        if (head != 0)
            id = head >= 0x10 ? id + (head >> 4) : (short)_bytes.Signed();
        Damage.Unless(head == 0 || id > 0, Malformed);
        return head != 0;
    }

    public bool Truth() => _kind == Kind.True || (_kind == Kind.False ? false : throw Damage.Of(Malformed));

    public long Integer() => _kind is >= Kind.Int16 and <= Kind.Int64 ? _bytes.Signed() : throw Damage.Of(Malformed);

    /// <summary>An integer that is a size, a count or a code.</summary>
    public int Count() => Integer() is >= 0 and <= int.MaxValue and var count ? (int)count : throw Damage.Of(Malformed);

    public ReadOnlySpan<byte> Binary() =>
        _kind == Kind.Binary ? _bytes.Take((long)_bytes.Unsigned()) : throw Damage.Of(Malformed);

    /// <summary>Grows with the items that are there, and not by the count that the file claims.</summary>
    public List<T> List<T>(Func<ThriftReader, T> readItem)
    {
        var items = new List<T>();
        for (int count = ListHead(out Kind kind); count > 0; count--)
        {
            _kind = kind;
            items.Add(readItem(this));
        }
        return items;
    }

    public void Skip(int depth = 0)
    {
        Damage.Unless(depth < Deepest, Malformed);
        switch (_kind)
        {
            case Kind.True or Kind.False:
                break;
            case Kind.Byte or Kind.Double:
                _bytes.Take(_kind == Kind.Byte ? 1 : 8);
                break;
            case Kind.Binary:
                Binary();
                break;
            case Kind.List or Kind.Set:
                for (int count = ListHead(out Kind kind); count > 0; count--)
                {
                    _kind = kind is Kind.True or Kind.False ? Kind.Byte : kind;
                    Skip(depth + 1);
                }
                break;
            case Kind.Struct:
                for (int id = 0; Next(ref id);)
                    Skip(depth + 1);
                break;
            default:
                Integer();
                break;
        }
    }

    private int ListHead(out Kind kind)
    {
        Damage.Unless(_kind is Kind.List or Kind.Set, Malformed);
        byte head = _bytes.Byte();
        kind = (Kind)(head & 0xF);
        ulong count = head >= 0xF0 ? _bytes.Unsigned() : (ulong)(head >> 4);
        return count <= (ulong)_bytes.Left ? (int)count : throw Damage.TooShort();
    }
}
