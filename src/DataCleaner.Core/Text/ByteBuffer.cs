using System.Buffers;

namespace DataCleaner.Text;

/// <summary>
/// A growable, pooled buffer. It keeps spare bytes (slack) after its content, so that vector code may read past the
/// end.
/// </summary>
internal class ByteBuffer : IDisposable
{
    public const int Slack = 2 * Bits.Width;

    // The shared pool would round a huge record up to a power of two and then keep it.
    private const int LargestPooled = 4 << 20;

    public byte[] Bytes { get; private set; } = [];

    public int Length { get; set; }

    public ReadOnlySpan<byte> Span => Bytes.AsSpan(0, Length);

    public virtual void Clear() => Length = 0;

    /// <summary>
    /// Room for <paramref name="count"/> more bytes. The caller adds what it used to <see cref="Length"/>.
    /// </summary>
    [MethodImpl(Inline)]
    public Span<byte> Reserve(int count)
    {
        if (Length + count + Slack > Bytes.Length)
            Grow(Length + count + Slack);
        return Bytes.AsSpan(Length, count);
    }

    [MethodImpl(Inline)]
    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
    }

    [MethodImpl(Inline)]
    public void Append(byte value)
    {
        Reserve(1)[0] = value;
        Length++;
    }

    /// <summary>Lets the buffer serve as a pooled list.</summary>
    [MethodImpl(Inline)]
    public unsafe void AppendStruct<T>(T item)
        where T : unmanaged
    {
        fixed (byte* target = Reserve(sizeof(T)))
            *(T*)target = item;
        Length += sizeof(T);
    }

    public void Append(ReadOnlySpan<char> text)
    {
        int written = Encoding.UTF8.GetBytes(text, Reserve(text.Length * 3));
        Length += written;
    }

    /// <summary>Zeroes the slack, so that vector code finds nothing there.</summary>
    public void ClearSlack()
    {
        Reserve(0);
        Array.Clear(Bytes, Length, Slack);
    }

    public void Dispose()
    {
        Release(Bytes);
        Bytes = [];
        Clear();
    }

    private void Grow(int needed)
    {
        // Grows in large steps, because each discarded array counts against a heap limit until the next full
        // collection.
        byte[] old = Bytes;
        Bytes =
            needed <= LargestPooled
                ? ArrayPool<byte>.Shared.Rent(needed)
                : new byte[Math.Max(needed, (int)Math.Min(old.Length * 3L, int.MaxValue - 1024))];
        old.AsSpan(0, Length).CopyTo(Bytes);
        Release(old);
    }

    private static void Release(byte[] bytes)
    {
        if (bytes.Length is > 0 and <= LargestPooled)
            ArrayPool<byte>.Shared.Return(bytes);
    }
}
