using DataCleaner.Notation;
using DataCleaner.Standards.Json;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>
/// The parsed form of a value. Each type fills in only the members that it needs, and text needs none.
/// </summary>
internal struct LogicalValue
{
    public ExactNumber Number;
    public long Extra;
    public object? Detail;
}

/// <summary>One type of Table Schema, in one format. Used on any thread.</summary>
/// <param name="noun">The words that follow "Is not" in a message.</param>
internal abstract class SchemaType(string noun)
{
    public string Noun => noun;

    /// <summary>The type in its default notation, in which a constraint's value may be written too.</summary>
    public virtual SchemaType Plain => this;

    /// <summary>The type with the extra notations that the frictionless program accepts for it.</summary>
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
    /// Reads the text that this module generated for a typed value. A field's format describes how text is written, so
    /// it does not apply to a value that arrived as a date or a number.
    /// </summary>
    protected virtual bool TryReadTyped(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return false;
    }

    protected virtual string TextOf(JsonPlace literal) => literal.Written;
}
