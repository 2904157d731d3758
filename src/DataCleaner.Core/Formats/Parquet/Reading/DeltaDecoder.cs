using System.Buffers.Binary;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>
/// Reads integers that are stored as differences, in blocks that are divided into miniblocks of packed bits.
/// </summary>
internal struct DeltaDecoder
{
    private readonly int _miniblocks,
        _perMiniblock;
    private ByteReader _bytes,
        _widths;
    private long _left,
        _value,
        _leastDelta,
        _bit;
    private int _width,
        _leftInMiniblock;
    private bool _isFirst = true;

    public DeltaDecoder(ByteReader bytes)
    {
        _bytes = bytes;
        (ulong perBlock, ulong miniblocks, ulong count) = (_bytes.Unsigned(), _bytes.Unsigned(), _bytes.Unsigned());
        Damage.Unless(
            perBlock <= int.MaxValue
                && miniblocks > 0
                && miniblocks <= perBlock
                && perBlock % (miniblocks * 8) == 0
                && count <= int.MaxValue,
            "a delta-encoded page is malformed"
        );
        (_miniblocks, _perMiniblock) = ((int)miniblocks, (int)(perBlock / miniblocks));
        (_left, _value) = ((long)count, _bytes.Signed());
    }

    /// <summary>The bytes that follow the last number.</summary>
    public readonly ByteReader Rest()
    {
        DeltaDecoder ahead = this;
        for (long left = _left - 1; left > 0; left -= _perMiniblock)
            ahead.StartMiniblock(left);
        return ahead._bytes;
    }

    [MethodImpl(Hot)]
    public long Next()
    {
        if (_left-- <= 0)
            throw Damage.TooShort();
        if (_isFirst)
        {
            _isFirst = false;
            return _value;
        }
        if (_leftInMiniblock == 0)
            StartMiniblock(_left + 1);
        _leftInMiniblock--;
        ReadOnlySpan<byte> bytes = _bytes.Bytes.AsSpan((int)(_bit >> 3), 9);
        int shift = (int)(_bit & 7);
        ulong bits = (BinaryPrimitives.ReadUInt64LittleEndian(bytes) >> shift) | ((ulong)bytes[8] << 1 << (63 - shift));
        _bit += _width;
        return _value += _leastDelta + (long)(bits & Text.Bits.Below(_width));
    }

    private void StartMiniblock(long numbersLeft)
    {
        if (_widths.Left == 0)
            (_leastDelta, _widths) = (_bytes.Signed(), _bytes.Part(_miniblocks));
        (_width, _bit, _leftInMiniblock) = (_widths.Byte(), _bytes.At * 8L, _perMiniblock);
        Damage.Unless(_width <= 64, "a page has numbers that are too wide");

        // Some writers leave out the padding of the last miniblock.
        long needed = ((Math.Min(numbersLeft, _perMiniblock) * _width) + 7) / 8;
        _bytes.Take(Math.Max(needed, Math.Min((long)_perMiniblock * _width / 8, _bytes.Left)));
    }
}
