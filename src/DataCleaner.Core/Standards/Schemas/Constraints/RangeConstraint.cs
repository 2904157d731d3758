using DataCleaner.Standards.Json;
using DataCleaner.Standards.Schemas.Types;

namespace DataCleaner.Standards.Schemas.Constraints;

internal sealed class RangeConstraint(string rule, SchemaType type, JsonPlace limit)
    : Constraint(rule, $"Is not {Relation(rule)} {limit.Written}.")
{
    private readonly LogicalValue _limit = type.Literal(limit).Value;
    private readonly int _side = rule is "minimum" or "exclusiveMinimum" ? 1 : -1,
        _margin = rule is "minimum" or "maximum" ? 0 : 1;

    [MethodImpl(Hot)]
    public override bool Holds(ReadOnlySpan<byte> text, in LogicalValue value) =>
        type.Compare(value, _limit) is { } order && order * _side >= _margin;

    private static string Relation(string rule) =>
        rule switch
        {
            "minimum" => "at least",
            "maximum" => "at most",
            "exclusiveMinimum" => "over",
            _ => "under",
        };
}
