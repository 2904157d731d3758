namespace DataCleaner.Text;

/// <summary>
/// A character that would not encode back to the bytes it was read from, with those bytes (at most four).
/// <paramref name="IsInvalid"/> is true for an invalid byte, and false for a code page's second code for a character.
/// </summary>
internal readonly record struct Substitution(int Offset, uint Original, byte OriginalLength, bool IsInvalid)
{
    public static Substitution Of(int offset, ReadOnlySpan<byte> original, bool isInvalid)
    {
        uint packed = 0;
        for (int i = 0; i < original.Length; i++)
            packed |= (uint)original[i] << (8 * i);
        return new(offset, packed, (byte)original.Length, isInvalid);
    }

    public void WriteOriginal(ByteBuffer target)
    {
        for (int i = 0; i < OriginalLength; i++)
            target.Append((byte)(Original >> (8 * i)));
    }
}

/// <summary>Valid UTF-8, with what is needed to turn it back into the exact bytes of its source.</summary>
internal sealed class TextBuffer : ByteBuffer
{
    /// <summary>In order of offset.</summary>
    public List<Substitution> Substitutions { get; } = [];

    public long HeldBytes => Length + (12L * Substitutions.Capacity);

    public override void Clear()
    {
        base.Clear();
        Substitutions.Clear();
    }

    public void Append(TextBuffer source, int start, int end)
    {
        for (
            int i = source.FirstSubstitutionFrom(start);
            i < source.Substitutions.Count && source.Substitutions[i].Offset < end;
            i++
        )
        {
            Substitutions.Add(
                source.Substitutions[i] with
                {
                    Offset = source.Substitutions[i].Offset - start + Length,
                }
            );
        }

        Append(source.Bytes.AsSpan(start, end - start));
    }

    public void Truncate(int length)
    {
        int kept = FirstSubstitutionFrom(length);
        Substitutions.RemoveRange(kept, Substitutions.Count - kept);
        Length = length;
    }

    public void RemoveStart(int count)
    {
        Substitutions.RemoveRange(0, FirstSubstitutionFrom(count));
        for (int i = 0; i < Substitutions.Count; i++)
            Substitutions[i] = Substitutions[i] with { Offset = Substitutions[i].Offset - count };
        Span[count..].CopyTo(Bytes);
        Length -= count;
    }

    /// <summary>The offset of the first invalid byte in a range, or -1.</summary>
    public int FindInvalid(int start, int end)
    {
        for (int i = FirstSubstitutionFrom(start); i < Substitutions.Count && Substitutions[i].Offset < end; i++)
        {
            if (Substitutions[i].IsInvalid)
                return Substitutions[i].Offset;
        }
        return -1;
    }

    public int FirstSubstitutionFrom(int offset)
    {
        int low = 0,
            high = Substitutions.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Substitutions[middle].Offset < offset)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}
