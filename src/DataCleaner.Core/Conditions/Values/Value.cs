using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Conditions.Values;

/// <summary>The three-valued logic of SQL.</summary>
internal enum Truth : byte
{
    False,
    True,
    Unknown,
}

internal enum ValueKind : byte
{
    Unknown,
    Empty,
    Truth,
    Number,
    Moment,

    /// <summary>Also every cell, until an operator reads it as something else.</summary>
    Text,
}

/// <summary>What a part of a condition gives for one record.</summary>
internal struct Value
{
    public ValueKind Kind;

    /// <summary>The field that the text comes from, which knows how to read it.</summary>
    public FieldNotation? Field;

    /// <summary>
    /// The cell was a number or a date in a workbook or an object, so its text is in our own notation.
    /// </summary>
    public bool IsTyped;

    /// <summary>Set for a literal that is no number, date or time in any notation.</summary>
    public bool IsPlainText;

    /// <summary>
    /// Set for a quoted literal that has been read already, because it means the same in every notation.
    /// </summary>
    public bool HasNumber,
        HasMoment;

    /// <summary>For a truth, 1 or 0.</summary>
    public Rational Number;
    public DateValue Moment;
    private byte[]? _bytes;
    private int _start,
        _length;

    public static Value Unknown => default;

    public readonly ReadOnlySpan<byte> Bytes => new(_bytes, _start, _length);

    /// <summary>The value as patterns and comparisons of text see it.</summary>
    public readonly ReadOnlySpan<byte> Text =>
        Kind switch
        {
            ValueKind.Truth => Number.Sign != 0 ? "True"u8 : "False"u8,
            ValueKind.Number => Utf8Text.Encode(Number.ToString()),
            ValueKind.Moment => Utf8Text.Encode(Moment.ToString()),
            _ => Bytes,
        };

    [MethodImpl(Inline)]
    public static Value Of(in Rational number) => new() { Kind = ValueKind.Number, Number = number };

    public static Value Of(in DateValue moment) => new() { Kind = ValueKind.Moment, Moment = moment };

    public static Value Of(Truth truth) =>
        truth == Truth.Unknown ? Unknown : new() { Kind = ValueKind.Truth, Number = new((long)truth) };

    public static Value Of(byte[] text) => Of(text, 0, text.Length);

    [MethodImpl(Inline)]
    public static Value Of(byte[] bytes, int start, int length) =>
        new()
        {
            Kind = length == 0 ? ValueKind.Empty : ValueKind.Text,
            _bytes = bytes,
            _start = start,
            _length = length,
        };

    /// <inheritdoc cref="ConstantTerm"/>
    public static Value OfConstant(object? constant) =>
        constant switch
        {
            bool truth => Of(truth ? Truth.True : Truth.False),
            Numeral number => Of(Rational.Parse(number.Text)),
            DateTime date => Of(new DateValue(date.Ticks, DateParts.Date | DateParts.Time)),
            DateTimeOffset date => Of(
                new DateValue(date.Ticks, DateParts.Date | DateParts.Time | DateParts.Offset, (int)date.Offset.TotalMinutes)
            ),
            TimeSpan time => Of(new DateValue(time.Ticks, DateParts.Time)),
            _ => Of(Utf8Text.Encode((string?)constant ?? "")),
        };

    /// <summary>Reads a literal once, so that it need not be read for each record.</summary>
    public readonly Value Prepared()
    {
        if (Kind != ValueKind.Text)
            return this;
        Value literal = this;
        bool isNumber = NumberReading.TryRead(Bytes, out NumberReading number),
            isMoment = DateReading.TryRead(Bytes, out DateReading date);
        literal.IsPlainText = !isNumber && !isMoment;
        literal.HasNumber = isNumber && number is { IsAmbiguous: false, IsCode: false, Unit: null };
        literal.HasMoment = isMoment && !date.IsAmbiguous;
        (literal.Number, literal.Moment) = (number.Either, date.Either.AsInstant());
        return literal;
    }

    public override readonly string ToString() => Utf8Text.Decode(Text);
}
