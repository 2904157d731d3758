using DataCleaner.Text;

namespace DataCleaner.Checks.Spelling;

/// <summary>Goes through the words of a value that are long enough to be judged: runs of letters and digits.</summary>
internal ref struct WordScanner
{
    private const int Shortest = 4,
        Longest = 30;

    // Lowers ASCII letters and keeps digits. Other letters may come to equal one another, which only hides a rare word.
    private const ulong Fold = 0x2020202020202020;

    // The value and the slack behind it.
    private readonly ReadOnlySpan<byte> _bytes;
    private readonly int _length;

    // The bytes of words that are still to come among the 64 from _chunk on, and where the next 64 start.
    private ulong _marks;
    private int _chunk,
        _next;

    [MethodImpl(Inline)]
    public WordScanner(ArraySegment<byte> text)
    {
        _length = text.Count;
        _bytes =
            text.Offset + text.Count + Bits.Width <= text.Array!.Length
                ? new ReadOnlySpan<byte>(text.Array, text.Offset, text.Count + Bits.Width)
                : WithSlack(text);
    }

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>Equal for words that differ only in the case of ASCII letters.</summary>
    public ulong Hash { get; private set; }

    public readonly ReadOnlySpan<byte> Word => _bytes[Start..End];

    [MethodImpl(Inline)]
    public unsafe bool MoveNext()
    {
        fixed (byte* text = _bytes)
        {
            while (_marks != 0 || Refill(text))
            {
                // Adding the lowest bit carries it to just past the word.
                ulong carried = _marks + (_marks & (0 - _marks));
                (int start, int end) = (_chunk + Bits.Lowest(_marks), _chunk + Bits.Lowest(carried));
                _marks &= carried;
                if (carried == 0 && start > _chunk)
                {
                    _next = start;
                    continue;
                }
                if ((uint)(end - start - Shortest) > Longest - Shortest)
                    continue;

                (Start, End, Hash) = (start, end, HashOf(text + start, end - start));
                return true;
            }
        }
        return false;
    }

    private static byte[] WithSlack(ArraySegment<byte> text)
    {
        byte[] copy = new byte[text.Count + Bits.Width];
        text.AsSpan().CopyTo(copy);
        return copy;
    }

    [MethodImpl(Inline)]
    private static unsafe ulong HashOf(byte* word, int length)
    {
        ulong hash = (ulong)length;
        for (; length > 2 * sizeof(ulong); word += sizeof(ulong), length -= sizeof(ulong))
            hash = Text.Hash.Mix(hash ^ (*(ulong*)word | Fold));

        // Four overlapping reads cover any length from 4 to 16.
        int step = ((7 - length) >> 31) & 4;
        ulong head = *(uint*)word | ((ulong)*(uint*)(word + step) << 32) | Fold,
            tail = *(uint*)(word + length - 4) | ((ulong)*(uint*)(word + length - 4 - step) << 32) | Fold;
        return Text.Hash.Mix(Text.Hash.Mix(hash ^ head) ^ tail);
    }

    [MethodImpl(Inline)]
    private unsafe bool Refill(byte* text)
    {
        for (; _marks == 0 && _next < _length; _next += Bits.Width)
        {
            byte* chunk = text + (_chunk = _next);
            ulong letters =
                Bits.Between(chunk, (byte)'a', (byte)'z')
                | Bits.Between(chunk, (byte)'A', (byte)'Z')
                | Bits.AtLeast(chunk, 0x80);
            _marks = (letters | Bits.Between(chunk, (byte)'0', (byte)'9')) & Bits.Below(_length - _chunk);
        }
        return _marks != 0;
    }
}
