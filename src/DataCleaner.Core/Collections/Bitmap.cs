using DataCleaner.Text;

namespace DataCleaner.Collections;

/// <summary>One bit for each byte of a batch.</summary>
internal sealed class Bitmap
{
    /// <summary>How many entries past the wanted ones <see cref="List"/> may overwrite.</summary>
    public const int ListSlack = Bits.Width + 8;

    public ulong[] Words { get; private set; } = new ulong[2];

    public bool this[int offset]
    {
        [MethodImpl(Inline)]
        get => ((Words[offset >> 6] >> offset) & 1) != 0;
    }

    public void Reset(int length)
    {
        int needed = WordsFor(length);
        if (Words.Length < needed)
            Words = new ulong[needed + (needed / 8)];
        else
            Array.Clear(Words, 0, needed);
    }

    /// <summary>Makes room for more bytes, keeping the bits so far.</summary>
    public void Extend(int length)
    {
        ulong[] words = Words;
        if (words.Length < WordsFor(length))
            Array.Resize(ref words, WordsFor(length) * 2);
        Words = words;
    }

    [MethodImpl(Inline)]
    public void Set(int offset) => Words[offset >> 6] |= 1UL << offset;

    /// <summary>Clears just these bits.</summary>
    public void Unset(int start, int end)
    {
        for (int offset = start; offset < end; offset++)
            Words[offset >> 6] &= ~(1UL << offset);
    }

    /// <summary>Clears from <paramref name="start"/> to the end of the word that holds <paramref name="through"/>.</summary>
    [MethodImpl(Hot)]
    public void Clear(int start, int through)
    {
        Words[start >> 6] &= Bits.Below(start & 63);
        for (int word = (start >> 6) + 1; word <= through >> 6; word++)
            Words[word] = 0;
    }

    [MethodImpl(Hot)]
    public int Count(int start, int end)
    {
        ulong[] words = Words;
        int count = -Bits.Count(words[start >> 6] & Bits.Below(start & 63));
        for (int word = start >> 6; word < end >> 6; word++)
            count += Bits.Count(words[word]);
        return count + Bits.Count(words[end >> 6] & Bits.Below(end & 63));
    }

    /// <summary>The offset of the set bit that has <paramref name="skipped"/> others between it and the start. It must exist.</summary>
    [MethodImpl(Inline)]
    public int Nth(int start, int skipped)
    {
        ulong[] words = Words;
        int word = start >> 6;
        ulong bits = words[word] & (ulong.MaxValue << start);
        for (int here; (here = Bits.Count(bits)) <= skipped; bits = words[++word])
            skipped -= here;
        for (; skipped > 0; skipped--)
            bits &= bits - 1;
        return (word << 6) + Bits.Lowest(bits);
    }

    /// <summary>The offset of the last set bit before <paramref name="end"/>. It must exist.</summary>
    [MethodImpl(Inline)]
    public int Last(int end)
    {
        int word = end >> 6;
        ulong bits = Words[word] & Bits.Below(end & 63);
        while (bits == 0)
            bits = Words[--word];
        return (word << 6) + Bits.Highest(bits);
    }

    /// <summary>Writes the offsets of the next <paramref name="count"/> set bits.</summary>
    [MethodImpl(Hot)]
    public unsafe void List(int start, int count, Span<int> offsets)
    {
        ulong[] words = Words;
        int word = start >> 6;
        ulong bits = words[word] & (ulong.MaxValue << start);
        fixed (int* first = offsets[..(count + ListSlack)])
        {
            for (int* next = first; next < first + count; bits = words[++word])
            {
                // Four at a time, whether or not they are there: a loop over single bits mispredicts its end.
                int origin = word << 6;
                int* target = next;
                next += Bits.Count(bits);
                for (; target < next; target += 4)
                {
                    target[0] = origin + Bits.Lowest(bits);
                    target[1] = origin + Bits.Lowest(bits &= bits - 1);
                    target[2] = origin + Bits.Lowest(bits &= bits - 1);
                    target[3] = origin + Bits.Lowest(bits &= bits - 1);
                    bits &= bits - 1;
                }
            }
        }
    }

    private static int WordsFor(int length) => (length >> 6) + 2;
}
