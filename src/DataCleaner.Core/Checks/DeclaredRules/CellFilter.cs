using DataCleaner.Standards;

namespace DataCleaner.Checks.DeclaredRules;

/// <summary>Knows which invalid cells are told of already: as odd values, or by an earlier rule.</summary>
public sealed class CellFilter
{
    private readonly Dictionary<(long Record, int? FieldNumber), OddKind> _odd = [];
    private InvalidValue? _previous;

    public void Note(long record, int fieldNumber, OddKind kind) => _odd[(record, fieldNumber)] = kind;

    public OddKind? OddKindOf(InvalidValue invalid) =>
        !invalid.IsInRelative && _odd.TryGetValue((invalid.Record, invalid.FieldNumber), out OddKind kind)
            ? kind
            : null;

    /// <summary>Call for every result, in order.</summary>
    public bool RepeatsCell(InvalidValue invalid)
    {
        (InvalidValue? previous, _previous) = (_previous, invalid);
        return invalid is { Record: > 0, IsInRelative: false }
            && (previous?.Record, previous?.Field) == (invalid.Record, invalid.Field);
    }
}
