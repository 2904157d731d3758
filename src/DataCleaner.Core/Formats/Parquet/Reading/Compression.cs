using System.Buffers.Binary;
using System.IO.Compression;
using DataCleaner.Formats.Common;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>The compressions that .NET lacks. Each returns the unpacked length, or -1 for damaged data.</summary>
internal interface ICodecs
{
    int Snappy(ReadOnlySpan<byte> packed, Span<byte> target);

    int Zstandard(ReadOnlySpan<byte> packed, Span<byte> target);

    int Lz4(ReadOnlySpan<byte> packed, Span<byte> target);
}

/// <summary>Unpacks pages. Any thread may call it.</summary>
internal static class Compression
{
    public const int None = 0;

    private static ICodecs Codecs => field ??= Libraries.Create<ICodecs>("Parquet.Codecs");

    /// <summary>Fills <paramref name="target"/> exactly.</summary>
    public static void Unpack(int codec, ByteReader packed, Span<byte> target)
    {
        int start = packed.At;
        ReadOnlySpan<byte> bytes = packed.Take(packed.Left);
        int length = codec switch
        {
            _ when target.IsEmpty => 0,
            None => bytes.TryCopyTo(target) ? bytes.Length : -1,
            1 => Codecs.Snappy(bytes, target),
            2 => Gzip(new MemoryStream(packed.Bytes, start, bytes.Length), target),
            4 => BrotliDecoder.TryDecompress(bytes, target, out int written) ? written : -1,
            5 when HadoopLz4(bytes, target) => target.Length,
            5 or 7 => Codecs.Lz4(bytes, target),
            6 => Codecs.Zstandard(bytes, target),
            _ => throw new UnreadableException(
                ErrorId.NotATable,
                $"is compressed with {(codec == 3 ? "LZO" : "an unknown method")}, which cannot be read. "
                    + "Export it again with Snappy, Zstandard or gzip"
            ),
        };
        Damage.Unless(length == target.Length, "a page cannot be unpacked");
    }

    private static int Gzip(Stream packed, Span<byte> target)
    {
        using var gzip = new GZipStream(packed, CompressionMode.Decompress);
        try
        {
            // Reading on to the end checks the checksum.
            int length = gzip.ReadAtLeast(target, target.Length, throwOnEndOfStream: false);
            return gzip.ReadByte() < 0 ? length : -1;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return -1;
        }
    }

    /// <summary>Hadoop puts two lengths before each block. Other writers use the same code for bare LZ4.</summary>
    private static bool HadoopLz4(ReadOnlySpan<byte> packed, Span<byte> target)
    {
        while (packed.Length >= 8)
        {
            uint length = BinaryPrimitives.ReadUInt32BigEndian(packed),
                packedLength = BinaryPrimitives.ReadUInt32BigEndian(packed[4..]);
            packed = packed[8..];
            if (
                length > target.Length
                || packedLength > packed.Length
                || Codecs.Lz4(packed[..(int)packedLength], target[..(int)length]) != length
            )
            {
                return false;
            }
            packed = packed[(int)packedLength..];
            target = target[(int)length..];
        }
        return packed.IsEmpty && target.IsEmpty;
    }
}
