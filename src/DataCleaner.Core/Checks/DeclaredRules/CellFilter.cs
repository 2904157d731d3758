using DataCleaner.Standards;
using DataCleaner.Standards.DarwinCore;

namespace DataCleaner.Checks.DeclaredRules;

/// <summary>Knows which invalid cells are told of already: as odd values, or by an earlier rule.</summary>
public sealed class CellFilter
{
    private readonly Dictionary<(long Record, int? FieldNumber), OddKind> _odd = [];
    private readonly Dictionary<long, OddKind> _wrongPlaces = [];
    private InvalidValue? _previous;

    public void Note(long record, int fieldNumber, OddKind kind)
    {
        _odd[(record, fieldNumber)] = kind;
        if (kind is OddKind.WrongPlace or OddKind.Misplaced)
            _wrongPlaces[record] = kind;
    }

    /// <summary>Coordinates outside their country are one fault, whichever of the three cells it is reported on.</summary>
    public OddKind? OddKindOf(InvalidValue invalid) =>
        invalid.IsInRelative ? null
        : _odd.TryGetValue((invalid.Record, invalid.FieldNumber), out OddKind kind) ? kind
        : invalid.Rule == PlaceRules.CountryRule && _wrongPlaces.TryGetValue(invalid.Record, out kind) ? kind
        : null;

    /// <summary>Call for every result, in order.</summary>
    public bool RepeatsCell(InvalidValue invalid)
    {
        (InvalidValue? previous, _previous) = (_previous, invalid);
        return invalid is { Record: > 0, IsInRelative: false }
            && (previous?.Record, previous?.Field) == (invalid.Record, invalid.Field);
    }
}
