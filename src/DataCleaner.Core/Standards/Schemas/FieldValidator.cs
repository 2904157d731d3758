using DataCleaner.Standards.Schemas.Constraints;
using DataCleaner.Standards.Schemas.Types;

namespace DataCleaner.Standards.Schemas;

/// <summary>Checks the values of one field against the chosen rules. Thread-safe.</summary>
internal sealed class FieldValidator
{
    /// <summary>Special values that replace a hash if the value is missing, or is not of its type.</summary>
    public const ulong Missing = 0,
        Unreadable = 1;

    private readonly SchemaType _type;
    private readonly TextSet _missing;
    private readonly Breach? _ifMissing,
        _ifUnreadable;
    private readonly (Constraint Constraint, Breach Breach)[] _constraints;

    public FieldValidator(SchemaField field, int column, bool isInPrimaryKey, IReadOnlyCollection<string> rules)
    {
        Breach? Chosen(string rule, string message) => rules.Contains(rule) ? new(column, rule, message) : null;
        (_type, _missing, Column) = (field.Type, field.Missing, column);
        _ifMissing =
            (field.IsRequired ? Chosen("required", "Is missing, but is required.") : null)
            ?? (isInPrimaryKey ? Chosen("required", "Is missing, but is in the primary key.") : null);
        _ifUnreadable = _type == StringType.Any ? null : Chosen("type", $"Is not {_type.Noun}.");
        _constraints =
        [
            .. field
                .Constraints.Where(constraint => rules.Contains(constraint.Rule))
                .Select(constraint => (constraint, new Breach(column, constraint.Rule, constraint.Message))),
        ];
    }

    public int Column { get; }

    public bool IsInKey { get; set; }

    public bool HasWork => IsInKey || _ifMissing is not null || _ifUnreadable is not null || _constraints.Length > 0;

    /// <summary>The hash that <see cref="Judge"/> gives, for a value that is not being judged.</summary>
    public static ulong Identify(ReadOnlySpan<byte> text, bool isTyped, SchemaType type, TextSet missing) =>
        missing.Contains(text) ? Missing
        : type.TryRead(text, isTyped, out LogicalValue value) ? type.Identify(text, value)
        : Unreadable;

    public bool IsOfType(ReadOnlySpan<byte> text) =>
        _ifUnreadable is null || _missing.Contains(text) || _type.TryRead(text, out _);

    /// <returns>The value's hash, if the field is in a key.</returns>
    [MethodImpl(Inline)]
    public ulong Judge(ReadOnlySpan<byte> text, bool isAbsent, bool isTyped, int row, List<Violation> found)
    {
        if (isAbsent || _missing.Contains(text))
        {
            if (_ifMissing is not null)
                found.Add(new Violation(row, _ifMissing));
            return Missing;
        }
        if (!_type.TryRead(text, isTyped, out LogicalValue value))
        {
            if (_ifUnreadable is not null)
                found.Add(new Violation(row, _ifUnreadable));
            return Unreadable;
        }
        foreach ((Constraint constraint, Breach breach) in _constraints)
        {
            if (!constraint.Holds(text, value))
                found.Add(new Violation(row, breach));
        }
        return IsInKey ? _type.Identify(text, value) : Missing;
    }
}
