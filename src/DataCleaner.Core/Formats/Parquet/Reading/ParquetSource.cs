using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>A file that any thread may read any part of.</summary>
internal sealed class ParquetSource(Stream file)
{
    public long Length { get; } = file.Length;

    /// <summary>Replaces the contents of <paramref name="buffer"/>.</summary>
    public ByteReader Read(long start, int count, ByteBuffer buffer)
    {
        if (start < 0 || count > Length - start)
            throw Damage.TooShort();
        buffer.Clear();
        Span<byte> target = buffer.Reserve(count);
        lock (file)
        {
            file.Position = start;
            file.ReadExactly(target);
        }
        buffer.Length = count;
        return new ByteReader(buffer.Bytes, 0, count);
    }
}

/// <summary>Limits what the columns of one reading hold together, since a small file may unpack to any size.</summary>
internal sealed class Allowance
{
    private const int Step = 1 << 10;

    private readonly long _most = Math.Min(AvailableMemory() / 2, 2L << 30);
    private long _held;

    /// <param name="held">What the caller has taken so far, and keeps until the reading ends.</param>
    [MethodImpl(Inline)]
    public void Raise(ref long held, long wanted)
    {
        // In steps, since threads contend for the total.
        if (wanted <= held)
            return;
        Take(wanted + Step - held);
        held = wanted + Step;
    }

    private void Take(long more)
    {
        if (Interlocked.Add(ref _held, more) > _most)
        {
            throw new UnreadableException(
                ErrorId.OutOfMemory,
                $"needs over {Visible.Number(_most >> 20)} MiB of memory for one row group. Export it again with "
                    + "smaller row groups"
            );
        }
    }
}
