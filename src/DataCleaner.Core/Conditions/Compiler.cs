using DataCleaner.Conditions.Nodes;
using DataCleaner.Conditions.Values;

namespace DataCleaner.Conditions;

/// <summary>Turns the syntax tree of one condition into nodes that read the fields of one table.</summary>
internal sealed class Compiler(NamedFields fields)
{
    // Up to here, comparing with each item is as quick as a hash.
    private const int FewItems = 3;

    /// <summary>The fields that the condition names, in the order in which they were compiled.</summary>
    public List<FieldNotation> Named { get; } = [];

    public Node Compile(Term term) =>
        term switch
        {
            FieldTerm field => Name(field),
            ConstantTerm constant => new Constant(Value.OfConstant(constant.Value).Prepared()),
            LikeTerm like => new WildcardMatch(Compile(like.Subject), Compile(like.Pattern), like),
            OperationTerm { Operator: OperatorKind.In } among => Among(among),
            _ => Operation((OperationTerm)term),
        };

    private FieldValue Name(FieldTerm term)
    {
        FieldNotation field = fields.Add(term.Picker);
        if (!Named.Contains(field))
            Named.Add(field);
        return new(field);
    }

    private Node Among(OperationTerm term)
    {
        Node subject = Compile(term.Operands[0]);
        Term[] items = [.. term.Operands.Skip(1)];
        return items.Length > FewItems && Array.TrueForAll(items, item => item is ConstantTerm)
            ? new Lookup(subject, Array.ConvertAll(items, item => ((ConstantTerm)item).Value), term.MatchesCase)
            : new Junction(
                Truth.True,
                Array.ConvertAll<Term, Node>(items, item => Comparison.Of(subject, Compile(item), Order.Equal, term.MatchesCase))
            );
    }

    private Node Operation(OperationTerm term)
    {
        Node[] operands = Array.ConvertAll(term.Operands, Compile);
        Node Compare(Order wanted) => Comparison.Of(operands[0], operands[1], wanted, term.MatchesCase);
        return term.Operator switch
        {
            OperatorKind.Equal => Compare(Order.Equal),
            OperatorKind.NotEqual => Compare(Order.Different),
            OperatorKind.Less => Compare(Order.Less),
            OperatorKind.LessOrEqual => Compare(Order.Less | Order.Equal),
            OperatorKind.Greater => Compare(Order.Greater),
            OperatorKind.GreaterOrEqual => Compare(Order.Greater | Order.Equal),
            OperatorKind.Match => new RegexMatch(operands[0], operands[1], term.MatchesCase),
            OperatorKind.And => new Junction(Truth.False, operands),
            OperatorKind.Or => new Junction(Truth.True, operands),
            OperatorKind.Xor => new ExclusiveOr(operands[0], operands[1]),
            OperatorKind.Not => new Negation(operands[0]),
            OperatorKind.If => new Choice(operands),
            OperatorKind.Coalesce => new Coalescence(operands[0], operands[1]),
            OperatorKind.Concatenate => new Concatenation(operands),
            OperatorKind.Add or OperatorKind.Subtract or OperatorKind.Multiply or OperatorKind.Divide or OperatorKind.Remainder =>
                new Arithmetic(term.Operator, operands[0], operands[1]),
            OperatorKind.Round or OperatorKind.RoundAwayFromZero => new Rounding(
                operands[0],
                operands[1],
                term.Operator == OperatorKind.RoundAwayFromZero
            ),
            _ => new Member(term.Operator, operands[0]),
        };
    }
}
