using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using DataCleaner.Conditions;

namespace DataCleaner.Pipeline.Conditions;

/// <summary>Detects code that is valid PowerShell, but does not mean what a user of AWK or SQL would expect.</summary>
internal sealed class Mistakes(Place place)
{
    public TableException Assignment(AssignmentStatementAst assignment) =>
        place.Bad(assignment.ErrorPosition, "sets a value. To test whether two values are equal, write -eq.");

    public TableException Redirection(RedirectionAst redirection) =>
        place.Bad(redirection, "would write to a file. For greater than, write -gt; for at least, write -ge.");

    public TableException Command(CommandAst command) =>
        place.Bad(
            command,
            "is a command, which a condition cannot run. "
                + (
                    command.GetCommandName() is { } name && Regex.IsMatch(name, @"^\w+$")
                        ? $"For the field of that name, write $_.{name}."
                        : "Put its result in a variable first, and use that."
                )
        );

    /// <summary>Looks at how an operator is written, before its operands are translated.</summary>
    public void Inspect(BinaryExpressionAst binary, OperatorKind operation)
    {
        if (Regex.IsMatch(binary.Extent.Text, @"^(\d{4}([-/])\d\d?\2\d\d?|\d\d?([-/])\d\d?\3\d{4})$"))
            throw place.Bad(binary, "is a calculation, and not a date. Put a date in quotes, as in '2024-01-31'.");
        if (operation is not (OperatorKind.And or OperatorKind.Or or OperatorKind.Xor))
            return;

        foreach (ExpressionAst operand in (ExpressionAst[])[binary.Left, binary.Right])
        {
            if (operand is ConstantExpressionAst)
                throw place.Bad(operand, "is a value, and not a test. To test for one of several values, use -in, as in $_.state -in 'TAS', 'VIC'.");
        }
        if (operation == OperatorKind.And && binary.Left is BinaryExpressionAst { Operator: TokenKind.Or })
        {
            place.Warn(
                binary,
                "is worked out from left to right, as all PowerShell is, so the -or comes before the -and. "
                    + "AWK and SQL do the opposite. Add parentheses to say which you mean."
            );
        }
    }

    public void InspectComparison(BinaryExpressionAst binary, OperationTerm comparison)
    {
        if (comparison.Operands[1] is not ConstantTerm { Value: bool } && !IsTest(comparison.Operands[1]))
            RefuseTestOnLeft(binary, comparison.Operands[0]);
        if (comparison.Operator is OperatorKind.Equal or OperatorKind.NotEqual)
            return;
        foreach ((Term term, Ast source) in ((Term, Ast)[])[(comparison.Operands[0], binary.Left), (comparison.Operands[1], binary.Right)])
        {
            if (term is ConstantTerm { Value: string text } && Literals.IsImpossibleDate(text))
                throw place.Bad(source, "is not a date that exists. Write the year, the month and the day, as in '2024-01-31'.");
            if (term is ConstantTerm { Value: null or "" })
                place.Warn(source, "is empty, so this comparison is unknown for every record.");
        }
    }

    /// <summary>PowerShell would compare $true or $false with the value on the right.</summary>
    public void RefuseTestOnLeft(BinaryExpressionAst binary, Term left)
    {
        if (binary.Left is UnaryExpressionAst { TokenKind: TokenKind.Not or TokenKind.Exclaim })
            throw place.Bad(binary, "applies -not to the first value only. Put the test in parentheses, as in -not ($_.qty -eq 1).");
        if (binary.Left is BinaryExpressionAst && IsTest(left))
            throw place.Bad(binary, "compares the result of another comparison. Join two tests with -and, as in $_.qty -gt 1 -and $_.qty -lt 9.");
    }

    public void InspectWildcards(Ast source, Term pattern)
    {
        if (pattern is ConstantTerm { Value: string text } && text.Contains("%") && text.IndexOfAny(['*', '?', '[']) < 0)
            place.Warn(source, "has no wildcard. With -like, write * for SQL's % and ? for its _.");
    }

    public void InspectRegex(Ast source, Term pattern)
    {
        if (pattern is not ConstantTerm { Value: string text })
            return;
        if (Regex.IsMatch(text, @"\[:(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit):\]"))
        {
            place.Warn(
                source,
                "has a POSIX class, which PowerShell does not know, so it will match the wrong values. "
                    + @"Write \d for a digit, \s for a space, \p{L} for a letter, or \p{Lu} with -cmatch for a capital."
            );
        }

        // Without an anchor inside them, the slashes may well be those of a path.
        if (Regex.IsMatch(text, @"^/(\^.*|.*[^\\]\$)/$"))
            place.Warn(source, "has slashes around it, which count as part of the pattern. Leave them out.");
    }

    public void InspectList(BinaryExpressionAst binary, Term[] items)
    {
        if (items is [FieldTerm])
            place.Warn(binary, "tests for the whole value of a field. To find a part of a text, use -like, as in $_.name -like '*son*'.");
    }

    private static bool IsTest(Term term) => term is LikeTerm or OperationTerm { Operator: <= OperatorKind.Not };
}
