using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Columns;

/// <summary>A value of a column, without its padding, gremlins and mojibake, none of which makes it odd.</summary>
internal struct ColumnValue
{
    public ArraySegment<byte> Text;

    /// <summary>How many cells have it. A loose value in the sample also counts for its share of those outside.</summary>
    public long Count;

    /// <summary>Its number, or its date in days. NaN for text, and for a value that does not fit.</summary>
    public double Magnitude;

    public Traits Traits;
    public PlaceholderKind Placeholder;

    public readonly ReadOnlySpan<byte> Span => Text;

    public readonly int Length => Text.Count;

    /// <summary>Whether it is of its column's type, in any notation.</summary>
    public readonly bool Fits => !Has(Traits.Misfit);

    /// <summary>Whether it counts as data: it occurs, and is no placeholder.</summary>
    public readonly bool IsReal => Count > 0 && Placeholder == PlaceholderKind.None;

    [MethodImpl(Inline)]
    public readonly bool Has(Traits anyOf) => Traits.Has(anyOf);

    /// <summary>Whether all its characters are of these classes.</summary>
    [MethodImpl(Inline)]
    public readonly bool IsOnly(Traits classes) => !Has(Traits.Any & ~classes);

    public override readonly string ToString() => Utf8Text.Decode(Text);
}

internal delegate bool ValueFilter(in ColumnValue value);
