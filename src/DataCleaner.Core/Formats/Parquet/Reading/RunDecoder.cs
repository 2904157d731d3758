using System.Buffers.Binary;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>Reads small numbers that are stored as runs of one value, mixed with runs of packed bits.</summary>
internal struct RunDecoder
{
    private readonly int _width;
    private ByteReader _bytes;
    private long _left,
        _bit;
    private int _repeated;
    private bool _isPacked;

    /// <param name="bytes">Of a buffer with slack, since eight bytes are read at a time.</param>
    /// <param name="width">The bits of each number.</param>
    public RunDecoder(ByteReader bytes, int width)
    {
        Damage.Unless(width <= 32, "a page has numbers that are too wide");
        (_bytes, _width) = (bytes, width);
    }

    /// <summary>For levels that are not stored, because they are all 0.</summary>
    public static RunDecoder Zeros => new() { _left = long.MaxValue };

    [MethodImpl(Inline)]
    public int Next()
    {
        if (_left == 0)
            StartRun();
        _left--;
        if (!_isPacked)
            return _repeated;
        long bit = _bit;
        _bit = bit + _width;
        ulong bits = BinaryPrimitives.ReadUInt64LittleEndian(_bytes.Bytes.AsSpan((int)(bit >> 3), 8));
        return (int)((bits >> (int)(bit & 7)) & ((1UL << _width) - 1));
    }

    /// <summary>As <see cref="Next"/> for each, but quicker for many.</summary>
    [MethodImpl(Hot)]
    public unsafe void Read(Span<int> numbers)
    {
        while (!numbers.IsEmpty)
        {
            if (_left == 0)
                StartRun();
            Span<int> part = numbers[..(int)Math.Min(_left, numbers.Length)];
            numbers = numbers[part.Length..];
            _left -= part.Length;
            if (!_isPacked)
            {
                part.Fill(_repeated);
                continue;
            }
            (long bit, int width, ulong mask) = (_bit, _width, (1UL << _width) - 1);
            fixed (byte* bytes = _bytes.Bytes)
            {
                for (int index = 0; index < part.Length; index++, bit += width)
                    part[index] = (int)((*(ulong*)(bytes + (bit >> 3)) >> (int)(bit & 7)) & mask);
            }
            _bit = bit;
        }
    }

    /// <summary>Reads the next number, and as many more that are the same as is quick.</summary>
    [MethodImpl(Inline)]
    public int NextRun(int most, out int count)
    {
        int value = Next();
        count = _isPacked ? 1 : 1 + (int)Math.Min(_left, most - 1);
        _left -= count - 1;
        return value;
    }

    [MethodImpl(Hot)]
    private void StartRun()
    {
        while (_left == 0)
        {
            ulong head = _bytes.Unsigned();
            Damage.Unless(head <= uint.MaxValue, "a run of values is too long");
            (_left, _isPacked, _repeated) = ((long)(head >> 1), (head & 1) != 0, 0);
            if (_isPacked)
            {
                // Some writers leave out the padding of the last group of eight.
                _bit = _bytes.At * 8L;
                int length = _bytes.Take(Math.Min(_left * _width, _bytes.Left)).Length;
                _left = _width == 0 ? _left * 8 : length * 8L / _width;
                continue;
            }
            for (int shift = 0; shift < _width; shift += 8)
                _repeated |= _bytes.Byte() << shift;
        }
    }
}
