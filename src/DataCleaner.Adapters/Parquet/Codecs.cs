using DataCleaner.Formats.Parquet.Reading;
using K4os.Compression.LZ4;
using ZstdSharp;

namespace DataCleaner.Adapters.Parquet;

internal sealed class Codecs : ICodecs
{
    public int Snappy(ReadOnlySpan<byte> packed, Span<byte> target)
    {
        try
        {
            // The data states its own length, for which the library would make room unchecked.
            return Snappier.Snappy.GetUncompressedLength(packed) == target.Length
                ? Snappier.Snappy.Decompress(packed, target)
                : -1;
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException or ArgumentException)
        {
            return -1;
        }
    }

    public int Zstandard(ReadOnlySpan<byte> packed, Span<byte> target)
    {
        using var decompressor = new Decompressor();
        try
        {
            return decompressor.Unwrap(packed, target);
        }
        catch (ZstdException)
        {
            return -1;
        }
    }

    public int Lz4(ReadOnlySpan<byte> packed, Span<byte> target) => LZ4Codec.Decode(packed, target);
}
