using DataCleaner.Conditions.Values;
using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Conditions.Nodes;

/// <summary>The properties and methods of one value.</summary>
internal sealed class Member(OperatorKind operation, Node operand) : Node
{
    [MethodImpl(Hot)]
    public override Value Evaluate(Scope scope)
    {
        Value value = operand.Evaluate(scope);
        if (value.Kind == ValueKind.Unknown)
            return value;
        return operation switch
        {
            OperatorKind.Length => Value.Of(new Rational(IsAscii(value.Text) ? value.Text.Length : value.ToString().Length)),
            OperatorKind.Trim => Trim(value),
            OperatorKind.Abs => Conversions.TryOperand(value, null, scope, out Rational number)
                ? Value.Of(number.Sign < 0 ? -number : number)
                : Value.Unknown,
            _ => value.Kind == ValueKind.Empty ? Value.Unknown : PartOfDate(value, scope),
        };
    }

    private static Value Trim(in Value value)
    {
        if (value.Bytes is [] or [> 0x20 and < 0x7F] or [> 0x20 and < 0x7F, .., > 0x20 and < 0x7F])
            return value;
        Value trimmed = Value.Of(Utf8Text.Encode(value.ToString().Trim()));
        trimmed.Field = value.Field;
        trimmed.Kind = value.Kind == ValueKind.Empty ? value.Kind : trimmed.Kind;
        return trimmed;
    }

    private Value PartOfDate(in Value value, Scope scope)
    {
        if (!Conversions.TryMoment(value, null, scope, out DateValue date) || date.IsTime)
        {
            scope.Note(value.Field, Trouble.NotDate, value);
            return Value.Unknown;
        }
        (DateParts part, int number) = operation switch
        {
            OperatorKind.Year => (DateParts.Year, date.Clock.Year),
            OperatorKind.Month => (DateParts.Month, date.Clock.Month),
            _ => (DateParts.Day, date.Clock.Day),
        };
        if ((date.Parts & part) != 0)
            return Value.Of(new Rational(number));
        scope.Note(value.Field, Trouble.PartialDate, value);
        return Value.Unknown;
    }
}

internal sealed class Rounding(Node operand, Node decimals, bool awayFromZero) : Node
{
    private const int MostDecimals = 28;

    [MethodImpl(Hot)]
    public override Value Evaluate(Scope scope) =>
        Conversions.TryOperand(operand.Evaluate(scope), null, scope, out Rational number)
        && Conversions.TryOperand(decimals.Evaluate(scope), null, scope, out Rational count)
        && count.ToDecimal(out _) is >= 0 and <= MostDecimals and var places
            ? Value.Of(number.Round((int)places, awayFromZero))
            : Value.Unknown;
}
