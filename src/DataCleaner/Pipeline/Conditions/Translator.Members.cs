using System.Globalization;
using System.Management.Automation.Language;
using DataCleaner.Conditions;

namespace DataCleaner.Pipeline.Conditions;

// Fields, and the few properties, methods and casts that a condition may use.
internal sealed partial class Translator
{
    private const string Known = "It knows .Length, .Year, .Month, .Day, .Trim(), [math]::Abs, [math]::Round and [datetime]::Today.";

    /// <summary>Uses only the type's spelling, because resolving a type could load an assembly.</summary>
    private static string NameOf(ITypeName type) => type.FullName.ToUpperInvariant() is var name && name.StartsWith("SYSTEM.", StringComparison.Ordinal) ? name.Substring("SYSTEM.".Length) : name;

    /// <summary>Such as <c>MATH::ABS</c>, or <c>.TRIM</c>; null if the name is not a literal.</summary>
    private static string? NameOf(MemberExpressionAst member) =>
        (member.Static, member.Expression, (member.Member as StringConstantExpressionAst)?.Value.ToUpperInvariant()) switch
        {
            (true, TypeExpressionAst type, { } name) => $"{NameOf(type.TypeName)}::{name}",
            (false, _, { } name) => "." + name,
            _ => null,
        };

    private Term Member(MemberExpressionAst member)
    {
        if (!member.Static && Variables.IsRecord(member.Expression))
        {
            return Of(member.Member) is ConstantTerm { Value: string or Numeral } name
                ? new FieldTerm(FieldChoice.Named((name.Value as Numeral)?.Text ?? (string)name.Value))
                : throw place.Bad(member.Member, "is not the name of a field.");
        }
        return NameOf(member) switch
        {
            "DATETIME::TODAY" => new ConstantTerm(DateTime.Today),
            ".LENGTH" => new OperationTerm(OperatorKind.Length, Of(member.Expression)),
            ".YEAR" => new OperationTerm(OperatorKind.Year, Of(member.Expression)),
            ".MONTH" => new OperationTerm(OperatorKind.Month, Of(member.Expression)),
            ".DAY" => new OperationTerm(OperatorKind.Day, Of(member.Expression)),
            var name => throw place.Bad(
                member,
                "is a property that a condition cannot use. "
                    + (
                        member.Expression is VariableExpressionAst ? "Put its value in a variable first, and use that."
                        : name is ".DAYS" or ".TOTALDAYS" ? "One date minus another is a number of days already."
                        : Known + (member.Expression is MemberExpressionAst ? " A field whose name has a dot is written as $_.'a.b'." : "")
                    )
            ),
        };
    }

    private OperationTerm Call(InvokeMemberExpressionAst call) =>
        (NameOf(call), call.Arguments?.ToArray() ?? []) switch
        {
            (".TRIM", []) => new(OperatorKind.Trim, Of(call.Expression)),
            ("MATH::ABS", [var number]) => new(OperatorKind.Abs, Of(number)),
            ("MATH::ROUND", [var number]) => new(OperatorKind.Round, Of(number), Zero),
            ("MATH::ROUND", [var number, var mode]) when RoundingOf(mode) is { } rounding => new(rounding, Of(number), Zero),
            ("MATH::ROUND", [var number, var decimals]) => new(OperatorKind.Round, Of(number), Decimals(decimals)),
            ("MATH::ROUND", [var number, var decimals, var mode]) when RoundingOf(mode) is { } rounding => new(rounding, Of(number), Decimals(decimals)),
            (var name, _) => throw place.Bad(
                call,
                "is a method that a condition cannot call. "
                    + name switch
                    {
                        ".STARTSWITH" or ".ENDSWITH" or ".CONTAINS" => "Use -like for a part of a text, or -in for a list.",
                        ".TOUPPER" or ".TOLOWER" => "Comparisons ignore case already; -ceq and -cmatch do not.",
                        ".ADDDAYS" => "Add a number of days instead, as in [datetime]::Today - 30.",
                        "STRING::ISNULLOREMPTY" or "STRING::ISNULLORWHITESPACE" => "Compare the field with $null instead.",
                        _ => Known,
                    }
            ),
        };

    private static OperatorKind? RoundingOf(ExpressionAst mode) =>
        (mode is MemberExpressionAst member and not InvokeMemberExpressionAst ? NameOf(member) : (mode as StringConstantExpressionAst)?.Value.ToUpperInvariant()) switch
        {
            "TOEVEN" or "MIDPOINTROUNDING::TOEVEN" => OperatorKind.Round,
            "AWAYFROMZERO" or "MIDPOINTROUNDING::AWAYFROMZERO" => OperatorKind.RoundAwayFromZero,
            _ => null,
        };

    private Term Decimals(ExpressionAst argument)
    {
        Term decimals = Of(argument);
        return decimals is ConstantTerm { Value: var value } && !(byte.TryParse((value as Numeral)?.Text ?? value as string, NumberStyles.None, CultureInfo.InvariantCulture, out byte count) && count <= 28)
            ? throw place.Bad(argument, "is not a number of decimals from 0 to 28.")
            : decimals;
    }

    /// <summary>The only cast that is allowed is [datetime], because PowerShell has no date literal.</summary>
    private ConstantTerm Cast(ConvertExpressionAst cast)
    {
        if (NameOf(cast.Type.TypeName) != "DATETIME" || Of(cast.Child) is not ConstantTerm constant)
            throw place.Bad(cast, "is a cast, which a condition cannot use. Leave it out: numbers and dates are compared as such without one.");
        return constant.Value is DateTime or DateTimeOffset
            ? constant
            : new(
                (constant.Value is string text ? Literals.DateIn(text) : null)
                    ?? throw place.Bad(cast.Child, "is not a date, or can be read in two ways. Write the year, the month and the day, as in '2024-01-31'.")
            );
    }
}
