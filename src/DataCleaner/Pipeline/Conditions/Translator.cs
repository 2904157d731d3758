using System.Collections.ObjectModel;
using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using DataCleaner.Conditions;

namespace DataCleaner.Pipeline.Conditions;

/// <summary>
/// Translates PowerShell's syntax tree into the engine's. It accepts only the nodes that it knows, evaluates nothing
/// and loads no type. Nodes that Windows PowerShell lacks are recognised by their type names.
/// </summary>
internal sealed partial class Translator(Place place, Variables variables)
{
    private const int Deepest = 100;

    private readonly Mistakes _mistakes = new(place);
    private int _depth;

    public Term Translate(ScriptBlockAst block)
    {
        if (block is not { ParamBlock: null, BeginBlock: null, ProcessBlock: null, DynamicParamBlock: null, EndBlock.Unnamed: true, UsingStatements: null or [] })
            throw place.Bad(block, "has param, using or a named block. A condition is one test, and the record is $_.");
        Term body = Of(Only(block.EndBlock.Statements, block.EndBlock.Traps, block));
        if (block.Find(Variables.IsRecord, searchNestedScriptBlocks: false) is null && body is not ConstantTerm { Value: bool })
            place.Warn(block.EndBlock.Statements[0], "names no field, so it is the same for every record. A field is written as $_.name.");
        return body;
    }

    private static bool IsNamed(object node, string type) => node.GetType().Name == type;

    private static Ast Part(Ast node, string property) => (Ast)node.GetType().GetProperty(property)!.GetValue(node)!;

    /// <summary>Whether a value is the result of the whole condition, so that a return may give it.</summary>
    private static bool IsResult(Ast node) =>
        node.Parent is NamedBlockAst || (node.Parent is StatementBlockAst { Parent: IfStatementAst choice } && IsResult(choice));

    private StatementAst Only(
        ReadOnlyCollection<StatementAst> statements,
        ReadOnlyCollection<TrapStatementAst>? traps,
        Ast whole
    )
    {
        if (traps is [var trap, ..])
            throw place.Unsupported(trap, "a trap");
        if (statements.Count == 0)
            throw place.Bad(whole, "is empty. Write a test, as in { $_.qty -gt 0 }.");
        if (statements.Count == 1)
            return statements[0];
        Of(statements[0]);
        throw place.Bad(statements[1], "is a second statement. Join tests with -and or -or, at the end of the line that they continue.");
    }

    private Term Of(StatementBlockAst block) => Of(Only(block.Statements, block.Traps, block));

    private Term Of(Ast node) =>
        Nested(
            node,
            () =>
                Bare(node) switch
                {
                    IfStatementAst choice => Choice(choice),
                    ReturnStatementAst { Pipeline: { } result } giving when IsResult(giving) => Of(result),
                    BinaryExpressionAst binary => Binary(binary),
                    UnaryExpressionAst unary => Unary(unary),
                    InvokeMemberExpressionAst call => Call(call),
                    MemberExpressionAst member => Member(member),
                    VariableExpressionAst variable => variables.One(variable),
                    ConstantExpressionAst constant => Literal(constant),
                    ExpandableStringExpressionAst text => Expanded(text),
                    ConvertExpressionAst cast => Cast(cast),
                    var ternary when IsNamed(ternary, "TernaryExpressionAst") => new OperationTerm(
                        OperatorKind.If,
                        Of(Part(ternary, "Condition")),
                        Of(Part(ternary, "IfTrue")),
                        Of(Part(ternary, "IfFalse"))
                    ),
                    var other => throw Refusal(other),
                }
        );

    private T Nested<T>(Ast node, Func<T> translate)
    {
        if (++_depth > Deepest)
            throw place.Bad(node, $"is nested more than {Deepest} levels deep.");
        T result = translate();
        _depth--;
        return result;
    }

    /// <summary>The node without the parentheses and the pipeline that only wrap it.</summary>
    private Ast Bare(Ast node)
    {
        while (true)
        {
            switch (node)
            {
                case PipelineAst { PipelineElements: [var only] } pipeline when !Equals(pipeline.GetType().GetProperty("Background")?.GetValue(pipeline), true):
                    node = only;
                    break;
                case CommandBaseAst { Redirections: [var redirection, ..] } and CommandExpressionAst:
                    throw _mistakes.Redirection(redirection);
                case CommandExpressionAst wrapper:
                    node = wrapper.Expression;
                    break;
                case ParenExpressionAst parentheses:
                    node = parentheses.Pipeline;
                    break;
                case SubExpressionAst { SubExpression: var inner }:
                    node = Only(inner.Statements, inner.Traps, node);
                    break;
                default:
                    return node;
            }
        }
    }

    private TableException Refusal(Ast node) =>
        node switch
        {
            CommandAst command => _mistakes.Command(command),
            AssignmentStatementAst assignment => _mistakes.Assignment(assignment),
            PipelineAst => place.Unsupported(node, "a pipeline or a job"),
            ArrayLiteralAst or ArrayExpressionAst => place.Bad(
                node,
                "is a list, where one value is needed. To look a value up in a list, use -in. A number is written with a point, as in 1.5."
            ),
            IndexExpressionAst => place.Bad(node, "is an index, which a condition cannot use. A field is written as $_.name or $_.'two words'."),
            _ when IsNamed(node, "PipelineChainAst") => place.Bad(node, "joins commands with && or ||. To join tests, write -and or -or."),
            _ => place.Bad(node, "cannot be used in a condition."),
        };

    private OperationTerm Choice(IfStatementAst choice) =>
        new(
            OperatorKind.If,
            [
                .. choice.Clauses.SelectMany(clause => (Term[])[Of(clause.Item1), Of(clause.Item2)]),
                .. choice.ElseClause is null ? [] : (Term[])[Of(choice.ElseClause)],
            ]
        );

    /// <summary>A double has lost some of the digits that were typed.</summary>
    private ConstantTerm Literal(ConstantExpressionAst constant) =>
        constant.Value is double && Regex.IsMatch(constant.Extent.Text, @"^[-+]?[0-9]*\.?[0-9]+$")
            ? new(new Numeral(constant.Extent.Text))
            : variables.Constant(constant.Value, constant);

    private Term Expanded(ExpandableStringExpressionAst text)
    {
        if (text.StringConstantType != StringConstantType.DoubleQuoted)
            throw place.Unsupported(text, "a here-string with variables");
        var parts = new List<Term>();
        int start = text.Extent.StartOffset,
            done = 1;

        // What lies between the variables is parsed by itself, to undo its escapes.
        void AddLiteral(int end) =>
            parts.Add(
                Parser
                    .ParseInput($"\"{text.Extent.Text.Substring(done, end - done)}\"", out _, out _)
                    .Find(node => node is ExpressionAst, searchNestedScriptBlocks: false)
                    is StringConstantExpressionAst literal
                    ? new ConstantTerm(literal.Value)
                    : throw place.Bad(text, "cannot be used in a condition. Join its parts with +.")
            );
        foreach (ExpressionAst nested in text.NestedExpressions)
        {
            Term value = Of(nested);
            AddLiteral(nested.Extent.StartOffset - start);
            parts.Add(value);
            done = nested.Extent.EndOffset - start;
        }
        AddLiteral(text.Extent.Text.Length - 1);

        // A pattern that is known now can be checked now.
        return parts.TrueForAll(part => part is ConstantTerm { Value: null or string or Numeral })
            ? new ConstantTerm(string.Concat(parts.Cast<ConstantTerm>().Select(part => (part.Value as Numeral)?.Text ?? part.Value)))
            : new OperationTerm(OperatorKind.Concatenate, [.. parts]);
    }
}
