using System.Globalization;
using System.Management.Automation.Language;
using DataCleaner.Conditions;

namespace DataCleaner.Pipeline.Conditions;

// The operators, and the lists that -in and -contains take.
internal sealed partial class Translator
{
    private const int LongestRange = 1_000_000;

    private static readonly ConstantTerm Zero = new(new Numeral("0"));

    private static OperatorKind? OperatorOf(TokenKind token) =>
        token switch
        {
            TokenKind.Ieq or TokenKind.Ceq => OperatorKind.Equal,
            TokenKind.Ine or TokenKind.Cne => OperatorKind.NotEqual,
            TokenKind.Ilt or TokenKind.Clt => OperatorKind.Less,
            TokenKind.Ile or TokenKind.Cle => OperatorKind.LessOrEqual,
            TokenKind.Igt or TokenKind.Cgt => OperatorKind.Greater,
            TokenKind.Ige or TokenKind.Cge => OperatorKind.GreaterOrEqual,
            TokenKind.And => OperatorKind.And,
            TokenKind.Or => OperatorKind.Or,
            TokenKind.Xor => OperatorKind.Xor,
            TokenKind.Plus => OperatorKind.Add,
            TokenKind.Minus => OperatorKind.Subtract,
            TokenKind.Multiply => OperatorKind.Multiply,
            TokenKind.Divide => OperatorKind.Divide,
            TokenKind.Rem => OperatorKind.Remainder,
            _ => token.ToString() == "QuestionQuestion" ? OperatorKind.Coalesce : null,
        };

    private static Predicate<string>? WildcardMatcher(string text, bool matchesCase)
    {
        var pattern = new WildcardPattern(text, WildcardOptions.CultureInvariant | (matchesCase ? 0 : WildcardOptions.IgnoreCase));
        try
        {
            // The first use parses the pattern.
            pattern.IsMatch("");
            return pattern.IsMatch;
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }

    private OperationTerm Unary(UnaryExpressionAst unary) =>
        unary.TokenKind switch
        {
            TokenKind.Not or TokenKind.Exclaim => new OperationTerm(OperatorKind.Not, Of(unary.Child)),
            TokenKind.Minus => new OperationTerm(OperatorKind.Subtract, Zero, Of(unary.Child)),
            TokenKind.Plus => new OperationTerm(OperatorKind.Add, Zero, Of(unary.Child)),
            _ => throw place.Bad(unary, "has an operator that a condition cannot use."),
        };

    private Term Binary(BinaryExpressionAst binary)
    {
        // The names are Ieq, Ceq, Ilike, Cnotlike and so on.
        bool matchesCase = binary.Operator.ToString()[0] == 'C';
        if (OperatorOf(binary.Operator) is { } operation)
            return Operation(binary, operation, matchesCase);

        string name = binary.Operator.ToString().Substring(1);
        bool isNegated = name.StartsWith("not", StringComparison.Ordinal);
        Term test = (isNegated ? name.Substring(3) : name) switch
        {
            "like" => Like(binary, matchesCase),
            "match" => Match(binary, matchesCase),
            "in" => Among(binary, binary.Left, binary.Right, matchesCase),
            "contains" => Among(binary, binary.Right, binary.Left, matchesCase),
            _ => throw place.Bad(binary.ErrorPosition, "is an operator that a condition cannot use here."),
        };
        return isNegated ? new OperationTerm(OperatorKind.Not, test) : test;
    }

    private OperationTerm Operation(BinaryExpressionAst binary, OperatorKind operation, bool matchesCase)
    {
        // A script may join a thousand tests with -or. They are kept as one flat list, so that they do not nest deeply.
        var operands = new Stack<ExpressionAst>([binary.Right]);
        BinaryExpressionAst first = binary;
        _mistakes.Inspect(first, operation);
        while (operation is OperatorKind.And or OperatorKind.Or && first.Left is BinaryExpressionAst left && left.Operator == binary.Operator)
        {
            _mistakes.Inspect(first = left, operation);
            operands.Push(first.Right);
        }
        operands.Push(first.Left);

        var term = new OperationTerm(operation, [.. operands.Select(Of)]) { MatchesCase = matchesCase };
        if (operation <= OperatorKind.GreaterOrEqual)
            _mistakes.InspectComparison(binary, term);
        return term;
    }

    private LikeTerm Like(BinaryExpressionAst binary, bool matchesCase)
    {
        var like = new LikeTerm(Of(binary.Left), Of(binary.Right), matchesCase, text => WildcardMatcher(text, matchesCase));
        _mistakes.RefuseTestOnLeft(binary, like.Subject);
        _mistakes.InspectWildcards(binary.Right, like.Pattern);
        return like.Pattern is ConstantTerm { Value: string pattern } && like.MatcherFor(pattern) is null
            ? throw place.Bad(binary.Right, "is not a valid wildcard pattern. For a bracket itself, write `[ in single quotes.")
            : like;
    }

    private OperationTerm Match(BinaryExpressionAst binary, bool matchesCase)
    {
        Term[] operands = [Of(binary.Left), Of(binary.Right)];
        _mistakes.RefuseTestOnLeft(binary, operands[0]);
        _mistakes.InspectRegex(binary.Right, operands[1]);
        return operands[1] is ConstantTerm { Value: string pattern } && Literals.FaultOfPattern(pattern) is { } fault
            ? throw place.Bad(binary.Right, fault + ".")
            : new(OperatorKind.Match, operands) { MatchesCase = matchesCase };
    }

    private OperationTerm Among(BinaryExpressionAst binary, Ast subject, Ast list, bool matchesCase)
    {
        Term sought = Of(subject);
        Term[] items = Items(list);
        _mistakes.RefuseTestOnLeft(binary, subject == binary.Left ? sought : items.FirstOrDefault() ?? Zero);
        _mistakes.InspectList(binary, items);
        return new(OperatorKind.In, [sought, .. items]) { MatchesCase = matchesCase };
    }

    private Term[] Items(Ast list) =>
        Nested<Term[]>(
            list,
            () =>
                Bare(list) switch
                {
                    ArrayLiteralAst literal => [.. literal.Elements.Select(Of)],
                    ArrayExpressionAst { SubExpression: { Traps: null } inner } => [.. inner.Statements.SelectMany(Items)],
                    VariableExpressionAst variable => [.. variables.Items(variable)],
                    BinaryExpressionAst { Operator: TokenKind.DotDot } range => Range(range),
                    var one => [Of(one)],
                }
        );

    private Term[] Range(BinaryExpressionAst range)
    {
        int End(Ast end) =>
            Of(end) is ConstantTerm { Value: Numeral number } && int.TryParse(number.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int whole)
                ? whole
                : throw place.Bad(end, "is not a whole number, as the ends of a range must be. Use -ge and -le.");
        (int first, int last) = (End(range.Left), End(range.Right));
        return Math.Abs((long)last - first) > LongestRange
            ? throw place.Bad(range, "is too long a list. Use -ge and -le.")
            : [.. Enumerable.Range(Math.Min(first, last), Math.Abs(last - first) + 1).Select(number => variables.Constant(number, range))];
    }
}
