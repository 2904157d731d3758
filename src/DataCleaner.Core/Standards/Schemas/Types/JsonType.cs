using DataCleaner.Formats.Json;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>The types object, array and geojson.</summary>
internal sealed class JsonType(string noun, Func<object?, bool> fits) : SchemaType(noun)
{
    public override bool HasLength => true;

    public override bool TryRead(ReadOnlySpan<byte> text, out LogicalValue value)
    {
        value = default;
        return JsonParser.TryParse(text, out value.Detail) && fits(value.Detail);
    }

    public override ulong Identify(ReadOnlySpan<byte> text, in LogicalValue value) => IdentityOf(value.Detail);

    public override long LengthOf(ReadOnlySpan<byte> text, in LogicalValue value) =>
        ((System.Collections.ICollection)value.Detail!).Count;

    /// <summary>The order of an object's members does not count.</summary>
    private static ulong IdentityOf(object? json) =>
        Hash.Mix(
            json switch
            {
                Dictionary<string, object?> members => members.Aggregate(
                    1UL,
                    (sum, member) => sum + Hash.Mix(Hash.Mix(IdentityOf(member.Key)) ^ IdentityOf(member.Value))
                ),
                List<object?> items => items.Aggregate(2UL, (hash, item) => Hash.Mix(hash) ^ IdentityOf(item)),
                JsonNumber number
                    when ExactNumber.TryRead(Utf8Text.Encode(number.Text), false, out ExactNumber exact) =>
                    exact.Identity,
                _ => Hash.Of(Utf8Text.Encode(JsonWriter.Compact(json))),
            }
        );
}
