using DataCleaner.Conditions.Values;
using DataCleaner.Notation;
using static DataCleaner.Conditions.Values.Conversions;

namespace DataCleaner.Conditions.Nodes;

/// <summary>
/// Calculates exactly with numbers. Plus also joins text, and dates are added to and subtracted in days.
/// </summary>
internal sealed class Arithmetic(OperatorKind operation, Node left, Node right) : Node
{
    private static readonly Rational TicksPerDay = new(TimeSpan.TicksPerDay),
        LastTick = new(DateTime.MaxValue.Ticks, System.Numerics.BigInteger.One);

    [MethodImpl(Hot)]
    public override Value Evaluate(Scope scope)
    {
        Value first = left.Evaluate(scope),
            second = right.Evaluate(scope);
        bool firstIsNumber = TryNumber(first, second.Field, scope, out Rational one, out _),
            secondIsNumber = TryNumber(second, first.Field, scope, out Rational other, out _);
        if (operation == OperatorKind.Add && Joins(first, second, firstIsNumber && secondIsNumber, scope))
            return Concatenation.Join(first, second);
        if (firstIsNumber && secondIsNumber)
            return Calculate(one, other);
        if (operation is OperatorKind.Add or OperatorKind.Subtract && TryMoment(first, second.Field, scope, out DateValue date) && !date.IsTime && !firstIsNumber)
            return WithDate(first, date, second, secondIsNumber ? other : null, scope);

        // A date that is subtracted from an empty one is no misfit.
        if (first.Kind is not (ValueKind.Empty or ValueKind.Unknown) || !TryMoment(second, null, scope, out _))
            _ = TryOperand(first, second.Field, scope, out _) & TryOperand(second, first.Field, scope, out _);
        return Value.Unknown;
    }

    /// <summary>
    /// As in PowerShell, text on the left joins. So does text on the right that could never be added.
    /// </summary>
    [MethodImpl(Inline)]
    private static bool Joins(in Value first, in Value second, bool areNumbers, Scope scope)
    {
        if (second.IsPlainText)
            return true;
        if (first is { Field: null, Kind: not ValueKind.Empty })
            return first is { Kind: ValueKind.Text, HasMoment: false } or { HasNumber: true };
        if (second.Kind == ValueKind.Number)
            return false;

        // If the left side does not show the kind of value, the field on the right decides.
        FieldKind? kind = first.Field?.KindIn(scope.Batch);
        if (kind is null or FieldKind.Blank)
            kind = second.Field?.KindIn(scope.Batch);
        return kind == FieldKind.Code || (kind == FieldKind.Text && !areNumbers);
    }

    [MethodImpl(Inline)]
    private Value Calculate(in Rational one, in Rational other) =>
        operation switch
        {
            OperatorKind.Add => Value.Of(one + other),
            OperatorKind.Subtract => Value.Of(one - other),
            OperatorKind.Multiply => Value.Of(one * other),
            _ when other.Sign == 0 => Value.Unknown,
            OperatorKind.Divide => Value.Of(one / other),
            _ => Value.Of(one % other),
        };

    private Value WithDate(in Value first, DateValue date, in Value second, Rational? days, Scope scope)
    {
        if (date.IsPeriod)
        {
            scope.Note(first.Field, Trouble.PartialDate, first);
            return Value.Unknown;
        }

        // Among dates, 2024 is a year and not a count of days.
        bool isDate = days is null || second.Field?.KindIn(scope.Batch) == FieldKind.Date;
        if (!isDate)
        {
            Rational ticks = Calculate(new(date.Ticks), days!.Value * TicksPerDay).Number.Truncated();
            return ticks.Sign < 0 || ticks.CompareTo(LastTick) > 0
                ? Value.Unknown
                : Value.Of(date with { Ticks = (long)ticks.ToDecimal(out _)!.Value });
        }
        if (second.Kind is ValueKind.Empty or ValueKind.Unknown)
            return Value.Unknown;

        bool subtracts = operation == OperatorKind.Subtract;
        Trouble trouble = subtracts ? Trouble.NotDate : Trouble.NotNumber;
        if (subtracts && TryMoment(second, first.Field, scope, out DateValue earlier) && !earlier.IsTime)
        {
            if (!earlier.IsPeriod)
                return Value.Of(new Rational(date.TicksAfter(earlier)) / TicksPerDay);
            trouble = Trouble.PartialDate;
        }
        scope.Note(second.Field ?? first.Field, trouble, second);
        return Value.Unknown;
    }
}

internal sealed class Concatenation(Node[] parts) : Node
{
    public static Value Join(in Value first, in Value second) =>
        first.Kind == ValueKind.Unknown || second.Kind == ValueKind.Unknown
            ? Value.Unknown
            : Value.Of([.. first.Text, .. second.Text]);

    public override Value Evaluate(Scope scope)
    {
        Value joined = Value.Of([]);
        foreach (Node part in parts)
            joined = Join(joined, part.Evaluate(scope));
        return joined;
    }
}
