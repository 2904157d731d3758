using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

internal sealed class StringType(string noun, StringType.Test? test, StringType.Test? typedTest = null)
    : SchemaType(noun)
{
    public delegate bool Test(ReadOnlySpan<byte> text);

    public static StringType Any { get; } = new("text", null);

    public override bool HasLength => true;

    public static StringType? For(string format) =>
        format switch
        {
            "default" => Any,
            "email" => new("an email address", StringFormats.IsEmail),
            "uri" => new("a URI", StringFormats.IsUri),
            "uuid" => new("a UUID", StringFormats.IsUuid),
            "binary" => new("base64", StringFormats.IsBase64, StringFormats.IsByteList),
            _ => null,
        };

    [MethodImpl(Hot)]
    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return test is null || test(text);
    }

    [MethodImpl(Hot)]
    public override ulong Identify(ReadOnlySpan<byte> text, in LogicalValue value) => Hash.Of(text);

    [MethodImpl(Hot)]
    public override long LengthOf(ReadOnlySpan<byte> text, in LogicalValue value) => Utf8Text.CharacterCount(text);

    protected override bool TryReadTyped(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return typedTest is not null && typedTest(text);
    }
}
