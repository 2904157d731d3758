using DataCleaner.Conditions.Values;
using DataCleaner.Notation;

namespace DataCleaner.Conditions.Nodes;

internal class Comparison(Node left, Node right, ValueComparer comparer) : TestNode
{
    protected ValueComparer Comparer => comparer;

    /// <summary>A field beside a literal is the commonest case, and has quicker ways to the same answer.</summary>
    public static Comparison Of(Node left, Node right, Order wanted, bool matchesCase)
    {
        if (left is Constant && right is FieldValue)
            return Of(right, left, wanted is Order.Equal or Order.Different ? wanted : wanted ^ Order.Different, matchesCase);
        var comparer = new ValueComparer(wanted, matchesCase);
        return (left, right) switch
        {
            (FieldValue cell, Constant { Value.Kind: ValueKind.Number } number) => new WithNumber(cell, number, comparer),
            (FieldValue cell, Constant { Value.IsPlainText: true } text) when comparer.IsEquality => new WithText(cell, text, comparer),
            _ => new Comparison(left, right, comparer),
        };
    }

    [MethodImpl(Hot)]
    public override Truth Test(Scope scope) => comparer.Test(left.Evaluate(scope), right.Evaluate(scope), scope);

    private sealed class WithNumber(FieldValue cell, Constant constant, ValueComparer comparer)
        : Comparison(cell, constant, comparer)
    {
        private readonly FieldNotation _field = cell.Field;
        private readonly Rational _number = constant.Value.Number;

        [MethodImpl(Hot)]
        public override Truth Test(Scope scope) =>
            scope.TryReadPlain(_field, out Rational number)
                ? Comparer.Decide(TextOrder.Of(number.CompareTo(_number)))
                : base.Test(scope);
    }

    private sealed class WithText(FieldValue cell, Constant constant, ValueComparer comparer)
        : Comparison(cell, constant, comparer)
    {
        private readonly FieldNotation _field = cell.Field;
        private readonly byte[] _text = constant.Value.Bytes.ToArray();

        [MethodImpl(Hot)]
        public override Truth Test(Scope scope) =>
            scope.TextOf(_field) is var text && !scope.IsEmpty(text)
                ? Comparer.Decide(TextOrder.Compare(text, _text, isEquality: true, Comparer.MatchesCase))
                : base.Test(scope);
    }
}
