using DataCleaner.Standards.Json;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

internal sealed class ListType(SchemaType item, string delimiter)
    : SchemaType($"a list separated by '{delimiter}' in which each item is {item.Noun}")
{
    private readonly byte[] _delimiter = Utf8Text.Encode(delimiter);

    public override bool HasLength => true;

    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return Walk(text, out value.Extra, out _);
    }

    public override ulong Identify(ReadOnlySpan<byte> text, in LogicalValue value)
    {
        Walk(text, out _, out ulong identity);
        return identity;
    }

    protected override string TextOf(JsonPlace literal) =>
        literal.Value is List<object?>
            ? string.Join(delimiter, literal.Items.Select(part => part.Written))
            : literal.Written;

    [MethodImpl(Hot)]
    private bool Walk(ReadOnlySpan<byte> text, out long count, out ulong identity)
    {
        (count, identity) = (0, 0);
        for (bool hasMore = !text.IsEmpty; hasMore; count++)
        {
            int end = text.IndexOf(_delimiter);
            hasMore = end >= 0;
            ReadOnlySpan<byte> part = hasMore ? text[..end] : text;
            if (!item.TryRead(part, out LogicalValue value))
                return false;
            identity = Hash.Mix(identity + 1) ^ item.Identify(part, value);
            text = hasMore ? text[(end + _delimiter.Length)..] : default;
        }
        return true;
    }
}
