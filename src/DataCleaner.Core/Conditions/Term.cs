using DataCleaner.Tables;

namespace DataCleaner.Conditions;

/// <summary>A rule or a filter of the user's own. It belongs to no table until it is compiled.</summary>
/// <param name="Text">As the user wrote it, without its braces.</param>
public sealed record Condition(string Name, string Text, Term Body);

/// <summary>A part of a condition's syntax tree.</summary>
public abstract record Term;

public sealed record FieldTerm(FieldPicker Picker) : Term;

/// <param name="Value">Null, a bool, a string, a <see cref="Numeral"/>, a date or a time of day.</param>
public sealed record ConstantTerm(object? Value) : Term;

/// <summary>A number as .NET writes it. Text keeps all the digits that a double would lose.</summary>
public sealed record Numeral(string Text);

/// <summary>For <see cref="OperatorKind.In"/>, the first operand is looked for among the others.</summary>
public sealed record OperationTerm(OperatorKind Operator, params Term[] Operands) : Term
{
    public bool MatchesCase { get; init; }
}

/// <param name="MatcherFor">Makes the test for a wildcard pattern, or null if the pattern is not valid.</param>
public sealed record LikeTerm(Term Subject, Term Pattern, bool MatchesCase, Func<string, Predicate<string>?> MatcherFor)
    : Term;

public enum OperatorKind
{
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    In,
    Match,
    And,
    Or,
    Xor,
    Not,

    /// <summary>A test and its result, any number of times, and perhaps a last result for when none is true.</summary>
    If,

    /// <summary>The first operand, or the second if that is empty.</summary>
    Coalesce,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Concatenate,
    Abs,

    /// <summary>A number and its decimals. A half goes to the even digit.</summary>
    Round,
    RoundAwayFromZero,
    Length,
    Trim,
    Year,
    Month,
    Day,
}
