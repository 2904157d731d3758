using DataCleaner.Collections;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Profiles;

/// <summary>The exact sum and range of some numbers.</summary>
internal struct Totals
{
    public long Count;
    public Rational Sum,
        Minimum,
        Maximum;

    public static Totals Read(ReadOnlySpan<byte> packed)
    {
        var totals = new Totals { Count = Packed.ReadNumber(ref packed) };
        if (totals.Count > 0)
            (totals.Sum, totals.Minimum, totals.Maximum) = (Rational.Read(ref packed), Rational.Read(ref packed), Rational.Read(ref packed));
        return totals;
    }

    [MethodImpl(Inline)]
    public void Add(in Rational number) => Add(1, number, number, number);

    public void Add(in Totals other)
    {
        if (other.Count > 0)
            Add(other.Count, other.Sum, other.Minimum, other.Maximum);
    }

    public readonly void AppendTo(ByteBuffer target)
    {
        Packed.AppendNumber(target, Count);
        if (Count == 0)
            return;
        Sum.AppendTo(target);
        Minimum.AppendTo(target);
        Maximum.AppendTo(target);
    }

    [MethodImpl(Inline)]
    private void Add(long count, in Rational sum, in Rational minimum, in Rational maximum)
    {
        Sum = Count == 0 ? sum : Sum + sum;
        if (Count == 0 || minimum.CompareTo(Minimum) < 0)
            Minimum = minimum;
        if (Count == 0 || maximum.CompareTo(Maximum) > 0)
            Maximum = maximum;
        Count += count;
    }
}
