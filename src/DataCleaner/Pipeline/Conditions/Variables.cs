using System.Collections;
using System.Globalization;
using System.Management.Automation.Language;
using System.Numerics;
using DataCleaner.Conditions;
using DataCleaner.Tables.Records;

namespace DataCleaner.Pipeline.Conditions;

/// <summary>
/// Reads the caller's variables, each once. Only plain values and lists of them are accepted, because reading any other
/// object could run its code or consume it.
/// </summary>
internal sealed class Variables(SessionState session, Place place)
{
    private readonly Dictionary<string, object?> _read = new(StringComparer.OrdinalIgnoreCase);

    public static bool IsRecord(Ast node) =>
        node is VariableExpressionAst { Splatted: false, VariablePath.UserPath: var name }
        && (name == "_" || name.Equals("PSItem", StringComparison.OrdinalIgnoreCase));

    public bool IsList(VariableExpressionAst variable) => Read(variable) is { } value && IsList(value);

    public Term One(VariableExpressionAst variable) =>
        IsList(variable)
            ? throw place.Bad(variable, "is a list, where one value is needed. To look a value up in a list, use -in.")
            : Constant(Read(variable), variable);

    public IEnumerable<Term> Items(VariableExpressionAst variable) =>
        IsList(variable) ? ((IEnumerable)Read(variable)!).Cast<object?>().Select(item => Constant(item, variable)) : [One(variable)];

    public ConstantTerm Constant(object? value, Ast source) =>
        new(
            SqlValues.Unwrap(PipedRecords.Unwrap(value)) switch
            {
                null or DBNull => null,
                var plain when plain is string or bool or DateTime or DateTimeOffset => plain,
                var text when text is char or Enum or Guid => text.ToString(),
                double.NaN or double.PositiveInfinity or double.NegativeInfinity
                or float.NaN or float.PositiveInfinity or float.NegativeInfinity => throw place.Bad(source, "is not a finite number."),
                IFormattable number when number is decimal or BigInteger || number.GetType().IsPrimitive => new Numeral(ValueText.Of(number)),
                TimeSpan time when time >= TimeSpan.Zero && time.Days == 0 => time,

                // Windows PowerShell has neither of these types.
                var date when date.GetType().FullName == "System.DateOnly" => DateTime.Parse(ValueText.AsIsoDate(date)!, CultureInfo.InvariantCulture),
                var time when time.GetType().FullName == "System.TimeOnly" => TimeSpan.Parse(ValueText.AsIsoDate(time)!, CultureInfo.InvariantCulture),
                var other => throw place.Bad(source, $"holds {Describe(other)}"),
            }
        );

    private static string Describe(object value) =>
        value switch
        {
            PSObject or System.Data.DataRow =>
                "whole records. Put the values of one field in the variable, as in $ids = (Import-Table customers.csv).id.",
            IDictionary => "a hashtable. Put what you need in a variable of its own first, as in $keys = $table.Keys.",
            TimeSpan => "a length of time. Give a number of days instead.",
            _ => $"an object of the type {value.GetType().Name}. A condition can use only text, numbers, dates, $true and $false, and lists of them.",
        };

    private static bool IsList(object value) =>
        value is not IDictionary
        && (
            value is ICollection
            || Array.Exists(value.GetType().GetInterfaces(), type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ICollection<>))
        );

    private object? Read(VariableExpressionAst variable)
    {
        string name = variable.VariablePath.UserPath;
        if (_read.TryGetValue(name, out object? known))
            return known;
        if (IsRecord(variable))
            throw place.Bad(variable, "is the whole record. Name a field, as in $_.city, or in double quotes as \"$($_.city)\".");

        // Such a name is read through a provider, which can be any code.
        if (variable.VariablePath.IsDriveQualified || variable.Splatted)
            throw place.Bad(variable, "is not an ordinary variable. Put its value in one first, and use that.");
        if (name.Equals("Matches", StringComparison.OrdinalIgnoreCase))
            throw place.Bad(variable, "is not set by -match in a condition.");
        if (name.Equals("null", StringComparison.OrdinalIgnoreCase))
            return null;
        return _read[name] = session.PSVariable.Get(name) is { } found
            ? PipedRecords.Unwrap(found.Value)
            : throw place.Bad(variable, $"is a variable that has not been set. {AdviceFor(name)}");
    }

    private static string AdviceFor(string name) =>
        name is "NR" or "FNR" or "NF" ? "For line numbers, give -IncludeLine to Import-Table. Find-BrokenRecord counts the fields of records."
        : name.All(char.IsDigit) ? $"Refer to a field by its name, as in $_.qty. In a table without a header, write $_.Field{name}."
        : $"For the field of that name, write $_.{name}.";
}
