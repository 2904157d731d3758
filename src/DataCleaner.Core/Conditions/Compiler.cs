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
            OperationTerm { Operator: Operator.In } among => Among(among),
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
            Operator.Equal => Compare(Order.Equal),
            Operator.NotEqual => Compare(Order.Different),
            Operator.Less => Compare(Order.Less),
            Operator.LessOrEqual => Compare(Order.Less | Order.Equal),
            Operator.Greater => Compare(Order.Greater),
            Operator.GreaterOrEqual => Compare(Order.Greater | Order.Equal),
            Operator.Match => new RegexMatch(operands[0], operands[1], term.MatchesCase),
            Operator.And => new Junction(Truth.False, operands),
            Operator.Or => new Junction(Truth.True, operands),
            Operator.Xor => new ExclusiveOr(operands[0], operands[1]),
            Operator.Not => new Negation(operands[0]),
            Operator.If => new Choice(operands),
            Operator.Coalesce => new Coalescence(operands[0], operands[1]),
            Operator.Concatenate => new Concatenation(operands),
            Operator.Add or Operator.Subtract or Operator.Multiply or Operator.Divide or Operator.Remainder =>
                new Arithmetic(term.Operator, operands[0], operands[1]),
            Operator.Round or Operator.RoundAwayFromZero => new Rounding(
                operands[0],
                operands[1],
                term.Operator == Operator.RoundAwayFromZero
            ),
            _ => new Member(term.Operator, operands[0]),
        };
    }
}
