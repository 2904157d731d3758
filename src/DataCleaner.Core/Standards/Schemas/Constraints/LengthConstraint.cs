using DataCleaner.Standards.Json;
using DataCleaner.Standards.Schemas.Types;

namespace DataCleaner.Standards.Schemas.Constraints;

internal sealed class LengthConstraint(string rule, SchemaType type, JsonPlace limit)
    : Constraint(rule, $"Is {(rule == "minLength" ? "shorter than the minimum" : "longer than the maximum")} length of {limit.Written}.")
{
    private readonly bool _isLeast = rule == "minLength";
    private readonly long _limit = long.TryParse(
        limit.Written,
        NumberStyles.AllowDecimalPoint,
        CultureInfo.InvariantCulture,
        out long length
    )
        ? length
        : throw limit.Bad("must be a whole number, 0 or more");

    [MethodImpl(Hot)]
    public override bool Holds(ReadOnlySpan<byte> text, in LogicalValue value) =>
        _isLeast ? type.LengthOf(text, value) >= _limit : type.LengthOf(text, value) <= _limit;
}
