using System.Buffers.Binary;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>
/// Reads the values of a page that has no dictionary. Each comes as the plain encoding would store it.
/// </summary>
internal abstract class ValueDecoder
{
    public static ValueDecoder For(SchemaNode column, PageEncoding encoding, ByteReader bytes) =>
        (encoding, column.Type) switch
        {
            // A page of nulls may have nothing here, whatever its encoding.
            _ when bytes.Left == 0 => new Plain(bytes, column.Width),
            (PageEncoding.Plain, PhysicalType.Boolean) => new PlainBooleans(bytes),
            (PageEncoding.Plain, _) => new Plain(bytes, column.Width),
            (PageEncoding.Runs, PhysicalType.Boolean) => new BooleanRuns(bytes.Part(bytes.Int32())),
            (PageEncoding.DeltaNumbers, PhysicalType.Int32 or PhysicalType.Int64) => new Deltas(bytes, column.Width),
            (PageEncoding.DeltaLengths, PhysicalType.Bytes) => new DeltaLengths(bytes),
            (PageEncoding.DeltaPrefixes, PhysicalType.Bytes or PhysicalType.FixedBytes) => new DeltaPrefixes(
                bytes,
                column.Width
            ),
            (PageEncoding.SplitBytes, not (PhysicalType.Bytes or PhysicalType.Boolean)) => new SplitBytes(
                bytes,
                column.Width
            ),
            _ => throw UnknownEncoding(),
        };

    public static UnreadableException UnknownEncoding() =>
        new(
            ErrorId.NotATable,
            "has a page in an encoding that cannot be read. Export it again with the usual settings"
        );

    /// <summary>Valid until the next call.</summary>
    public abstract ReadOnlySpan<byte> Next();

    private static ReadOnlySpan<byte> Truth(int bit) => bit == 0 ? "\0"u8 : "\u0001"u8;

    private sealed class Plain(ByteReader bytes, int width) : ValueDecoder
    {
        private ByteReader _bytes = bytes;

        [MethodImpl(Hot)]
        public override ReadOnlySpan<byte> Next() => _bytes.Take(width > 0 ? width : _bytes.Int32());
    }

    private sealed class PlainBooleans(ByteReader bytes) : ValueDecoder
    {
        private ByteReader _bytes = bytes;

        // A bit above the unread ones marks their end.
        private int _bits = 1;

        public override ReadOnlySpan<byte> Next()
        {
            int bits = _bits == 1 ? _bytes.Byte() | 0x100 : _bits;
            _bits = bits >> 1;
            return Truth(bits & 1);
        }
    }

    private sealed class BooleanRuns(ByteReader bytes) : ValueDecoder
    {
        private RunDecoder _runs = new(bytes, 1);

        public override ReadOnlySpan<byte> Next() => Truth(_runs.Next());
    }

    private sealed class Deltas(ByteReader bytes, int width) : ValueDecoder
    {
        private readonly byte[] _value = new byte[8];
        private DeltaDecoder _numbers = new(bytes);

        [MethodImpl(Hot)]
        public override ReadOnlySpan<byte> Next()
        {
            BinaryPrimitives.WriteInt64LittleEndian(_value, _numbers.Next());
            return _value.AsSpan(0, width);
        }
    }

    private sealed class DeltaLengths(ByteReader bytes) : ValueDecoder
    {
        private DeltaDecoder _lengths = new(bytes);
        private ByteReader _text = new DeltaDecoder(bytes).Rest();

        [MethodImpl(Hot)]
        public override ReadOnlySpan<byte> Next() => _text.Take((int)_lengths.Next());
    }

    /// <summary>Each value starts with some bytes of the one before.</summary>
    private sealed class DeltaPrefixes(ByteReader bytes, int width) : ValueDecoder
    {
        private readonly DeltaLengths _endings = new(new DeltaDecoder(bytes).Rest());
        private DeltaDecoder _shared = new(bytes);
        private byte[] _value = [];
        private int _length;

        [MethodImpl(Hot)]
        public override ReadOnlySpan<byte> Next()
        {
            int shared = (int)_shared.Next();
            ReadOnlySpan<byte> ending = _endings.Next();
            Damage.Unless(
                (uint)shared <= _length && (width == 0 || shared + ending.Length == width),
                "a value has a wrong length"
            );
            _length = shared + ending.Length;
            if (_length > _value.Length)
                Array.Resize(ref _value, _length + (_length / 4));
            ending.CopyTo(_value.AsSpan(shared));
            return _value.AsSpan(0, _length);
        }
    }

    /// <summary>The first bytes of all values come first, then their second bytes, and so on.</summary>
    private sealed class SplitBytes(ByteReader bytes, int width) : ValueDecoder
    {
        private readonly byte[] _value = bytes.Left % width == 0 ? new byte[width] : throw Damage.TooShort();
        private readonly int _count = bytes.Left / width;
        private int _next;

        [MethodImpl(Hot)]
        public override ReadOnlySpan<byte> Next()
        {
            if (_next == _count)
                throw Damage.TooShort();
            for (int part = 0, at = bytes.At + _next++; part < _value.Length; part++, at += _count)
                _value[part] = bytes.Bytes[at];
            return _value;
        }
    }
}
