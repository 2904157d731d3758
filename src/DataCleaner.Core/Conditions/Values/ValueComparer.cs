using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using static DataCleaner.Conditions.Values.Conversions;

namespace DataCleaner.Conditions.Values;

/// <summary>Decides whether two values compare as numbers, dates or text, and compares them.</summary>
/// <param name="wanted">The orders for which the comparison is true.</param>
internal sealed class ValueComparer(Order wanted, bool matchesCase)
{
    public bool IsEquality { get; } = wanted is Order.Equal or Order.Different;

    public bool MatchesCase => matchesCase;

    [MethodImpl(Inline)]
    public Truth Decide(Order order) =>
        (order & ~wanted) == 0 ? Truth.True
        : (order & wanted) == 0 ? Truth.False
        : Truth.Unknown;

    [MethodImpl(Inline)]
    public Truth Test(in Value left, in Value right, Scope scope) => Decide(Compare(left, right, scope));

    private static Order Reversed(Order order) =>
        (order & Order.Equal) | ((order & Order.Less) != 0 ? Order.Greater : 0) | ((order & Order.Greater) != 0 ? Order.Less : 0);

    private static bool IsOrdered(FieldKind? kind) => kind is FieldKind.Number or FieldKind.Date or FieldKind.Time;

    private static Order Misfit(in Value value, Trouble trouble, Scope scope)
    {
        scope.Note(value.Field, trouble, value);
        return Order.Unknown;
    }

    /// <summary>What is wrong with a cell that is not of its field's kind; null if it is.</summary>
    private static Trouble? TroubleOf(in Value value, FieldKind? kind, Scope scope) =>
        kind switch
        {
            FieldKind.Number or FieldKind.Blank when !TryNumber(value, null, scope, out _, out _) => Trouble.NotNumber,
            FieldKind.Date when !TryMoment(value, null, scope, out DateValue date) || date.IsTime => Trouble.NotDate,
            FieldKind.Time when !TryMoment(value, null, scope, out DateValue time) || !time.IsTime => Trouble.NotTime,
            _ => null,
        };

    [MethodImpl(Hot)]
    private Order Compare(in Value left, in Value right, Scope scope)
    {
        if (left.Kind == ValueKind.Unknown || right.Kind == ValueKind.Unknown)
            return Order.Unknown;
        if (left.Kind == ValueKind.Empty || right.Kind == ValueKind.Empty)
        {
            // With -NullValue NA, a cell's NA is empty, and still equals a literal 'NA'.
            return !IsEquality ? Order.Unknown
                : left.Kind == right.Kind ? Order.Equal
                : !left.Bytes.IsEmpty && TextOrder.AreSimpleAndEqual(left.Bytes, right.Bytes, matchesCase) ? Order.Equal
                : Order.Different;
        }
        return (left.Kind, right.Kind) switch
        {
            (ValueKind.Text, ValueKind.Text) => OfTexts(left, right, scope),
            (ValueKind.Text, _) => OfTextAnd(left, right, scope),
            (_, ValueKind.Text) => Reversed(OfTextAnd(right, left, scope)),
            (ValueKind.Moment, ValueKind.Moment) when left.Moment.IsTime == right.Moment.IsTime => left.Moment.CompareTo(right.Moment),
            (ValueKind.Moment, _) or (_, ValueKind.Moment) => IsEquality ? Order.Different : Order.Unknown,
            _ => TextOrder.Of(left.Number.CompareTo(right.Number)),
        };
    }

    /// <summary>The other value is a number, a date or a truth, and so says how the text is to be read.</summary>
    [MethodImpl(Hot)]
    private Order OfTextAnd(in Value text, in Value other, Scope scope)
    {
        if (other.Kind == ValueKind.Truth)
        {
            return BooleanReader.TruthOf(Padding.Trim(text.Bytes)) is { } truth
                ? TextOrder.Of((truth ? 1 : 0) - other.Number.Sign)
                : Misfit(text, Trouble.NotTruth, scope);
        }
        if (other.Kind == ValueKind.Moment)
        {
            return TryMoment(text, null, scope, out DateValue moment) && moment.IsTime == other.Moment.IsTime
                ? OfMoments(text, moment, other, other.Moment, scope)
                : Misfit(text, other.Moment.IsTime ? Trouble.NotTime : Trouble.NotDate, scope);
        }
        if (TryNumber(text, null, scope, out Rational number, out bool isCode))
        {
            Order order = TextOrder.Of(number.CompareTo(other.Number));
            return isCode ? OfCodes(text, other, order, scope) : order;
        }
        if (text.Field?.KindIn(scope.Batch) is FieldKind.Blank or FieldKind.Number or FieldKind.Date or FieldKind.Time)
            return Misfit(text, Trouble.NotNumber, scope);
        if (!IsEquality)
            scope.Note(text.Field, Trouble.OrderedAsText, text);
        return IsEquality ? Order.Different : AsText(text, other);
    }

    /// <summary>Each is a cell or quoted, so the kinds of their fields say how they are to be read.</summary>
    [MethodImpl(Hot)]
    private Order OfTexts(in Value left, in Value right, Scope scope)
    {
        FieldNotation? field = left.Field ?? right.Field;
        if (field is null || (IsEquality && (left.IsPlainText || right.IsPlainText)))
            return AsText(left, right);

        FieldKind? leftKind = left.Field?.KindIn(scope.Batch),
            rightKind = right.Field?.KindIn(scope.Batch);
        bool isOrdered = IsOrdered(leftKind) || IsOrdered(rightKind),
            hasLiteral = leftKind is null || rightKind is null;

        // Among names and codes, 1E3 is not 1000.
        if (!isOrdered && (IsEquality || left.IsPlainText || right.IsPlainText))
            return AsText(left, right);

        if (
            leftKind != FieldKind.Date
            && rightKind != FieldKind.Date
            && TryNumber(right, field, scope, out Rational second, out bool secondIsCode)
            && TryNumber(left, field, scope, out Rational first, out bool firstIsCode)
        )
        {
            Order order = TextOrder.Of(first.CompareTo(second));
            return !firstIsCode && !secondIsCode ? order
                : IsEquality ? AsText(left, right)
                : OfCodes(left, right, order, scope);
        }
        if (
            TryMoment(right, field, scope, out DateValue later)
            && TryMoment(left, field, scope, out DateValue earlier)
            && earlier.IsTime == later.IsTime
        )
        {
            return OfMoments(left, earlier, right, later, scope);
        }

        // 'x17' is certainly not the quoted '17', so a list of known values does not let it pass as unknown.
        if (IsEquality && hasLiteral)
            return AsText(left, right);
        Trouble? leftTrouble = TroubleOf(left, leftKind, scope),
            rightTrouble = TroubleOf(right, rightKind, scope);
        if (leftTrouble is not null)
            Misfit(left, leftTrouble.Value, scope);
        if (rightTrouble is not null)
            Misfit(right, rightTrouble.Value, scope);
        if ((leftTrouble ?? rightTrouble) is not null)
            return Order.Unknown;
        if (!IsEquality && (isOrdered || left.HasNumber || left.HasMoment || right.HasNumber || right.HasMoment))
            scope.Note(field, Trouble.OrderedAsText, left.Field is null ? right : left);
        return AsText(left, right);
    }

    /// <summary>
    /// Codes are compared as text. The user is warned if comparing them as numbers would give a different result.
    /// </summary>
    private Order OfCodes(in Value left, in Value right, Order asNumbers, Scope scope)
    {
        Order order = AsText(left, right);
        if (Decide(order) != Decide(asNumbers))
            scope.Note(left.Field ?? right.Field, Trouble.CodeAsText, left.Field is null ? right : left);
        return order;
    }

    private Order OfMoments(in Value left, in DateValue first, in Value right, in DateValue second, Scope scope)
    {
        Order order = first.CompareTo(second);

        // A month is never the same as one of its days.
        if (IsEquality && order != Order.Equal)
            return Order.Different;
        if (Decide(order) == Truth.Unknown)
            Misfit(first.IsPeriod && left.Field is not null ? left : right, Trouble.PartialDate, scope);
        return order;
    }

    private Order AsText(in Value left, in Value right) => TextOrder.Compare(left.Text, right.Text, IsEquality, matchesCase);
}
