using DataCleaner.Notation;
using DataCleaner.Standards.Json;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>What a value means. Each type fills in as much as it needs; text is its own meaning.</summary>
internal struct LogicalValue
{
    public ExactNumber Number;
    public long Extra;
    public object? Detail;
}

/// <summary>One type of Table Schema, in one format. Used on any thread.</summary>
/// <param name="noun">What follows "Is not".</param>
internal abstract class SchemaType(string noun)
{
    public string Noun => noun;

    /// <summary>The type in its default notation, in which a constraint's value may be written too.</summary>
    public virtual SchemaType Plain => this;

    /// <summary>The type with the further notations that the frictionless program takes for it.</summary>
    public virtual SchemaType Lenient => this;

    public virtual bool IsOrdered => false;

    public virtual bool HasLength => false;

    public abstract bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value);

    /// <param name="isTyped">See <see cref="Reading.Batch.IsTyped"/>.</param>
    [MethodImpl(Inline)]
    public bool TryRead(ReadOnlySpan<byte> text, bool isTyped, out LogicalValue value) =>
        (isTyped && TryReadTyped(text, out value)) || TryRead(text, out value);

    /// <summary>A hash that is equal for values that mean the same.</summary>
    [MethodImpl(Hot)]
    public virtual ulong Identify(ReadOnlySpan<byte> text, in LogicalValue value) =>
        Hash.Mix(value.Number.Identity + Hash.Mix((ulong)value.Extra));

    /// <returns>Null if neither comes first and they are not equal.</returns>
    [MethodImpl(Hot)]
    public virtual int? Compare(in LogicalValue left, in LogicalValue right) =>
        left.Number.IsNaN || right.Number.IsNaN ? null
        : left.Number.CompareTo(right.Number) is not 0 and int order ? order
        : left.Extra.CompareTo(right.Extra);

    public virtual long LengthOf(ReadOnlySpan<byte> text, in LogicalValue value) => value.Extra;

    /// <summary>Reads the value of a constraint.</summary>
    public (LogicalValue Value, ulong Identity) Literal(JsonPlace place)
    {
        byte[] text = Utf8Text.Encode(TextOf(place));
        return place.Value is string && TryRead(text, out LogicalValue value) ? (value, Identify(text, value))
            : place.Exists && Plain.TryRead(text, out value) ? (value, Plain.Identify(text, value))
            : throw place.Bad($"is '{Visible.Shorten(place.Written, 40)}', which is not {Noun}");
    }

    /// <summary>
    /// Reads the text that we ourselves give a value of this type. A field's format says how text is written, and so
    /// does not apply to a value that came as a date or a number.
    /// </summary>
    protected virtual bool TryReadTyped(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return false;
    }

    protected virtual string TextOf(JsonPlace literal) => literal.Written;
}
