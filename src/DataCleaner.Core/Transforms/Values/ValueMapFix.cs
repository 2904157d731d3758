using DataCleaner.Collections;
using DataCleaner.Editing;
using DataCleaner.Grouping;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Values;

/// <summary>Replaces whole values that match.</summary>
public sealed class ValueMapFix : Fix
{
    private const string Matched = nameof(Matched),
        MatchedHeader = nameof(MatchedHeader);

    private readonly bool _ignoresCase;
    private readonly string? _mapName;
    private readonly string[] _mapFields;
    private readonly byte[]? _mapHeader;
    private readonly List<(int Field, ValueTable From, List<string> To)> _fields = [];

    /// <param name="fields">Null to use the fields that the map itself names.</param>
    public ValueMapFix(Table table, FieldPicker? fields, ValueMap map, bool ignoresCase = false)
        : base(table)
    {
        _ignoresCase = ignoresCase;
        _mapFields = [.. map.Fields.Select(field => $"'{field}'")];
        if (map.Header is var (name, header))
            (_mapName, _mapHeader) = (name, Utf8Text.Encode(header));
        foreach (int field in (fields is null ? NamedBy(map) : table.Pick(fields)).OrderBy(field => field))
        {
            var from = new ValueTable();
            var to = new List<string>();
            foreach (var entry in map.For(table.Fields.NameOf(field)))
            {
                ReadOnlySpan<byte> key = KeyOf(Utf8Text.Encode(entry.Key));
                int id = from.Add(key, (uint)Hash.Of(key), 0);
                if (id == to.Count)
                {
                    to.Add(entry.Value);
                }
                else if (ignoresCase && to[id] != entry.Value)
                {
                    throw new TableException(
                        ErrorId.BadMap,
                        $"With -IgnoreCase, -Map turns '{entry.Key}' into both '{to[id]}' and '{entry.Value}'. Keep one of them."
                    );
                }
            }
            _fields.Add((field, from, to));
        }
    }

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            foreach ((int field, ValueTable from, List<string> to) in _fields)
            {
                Cell cell = batch.CellOf(row, field);
                if (!batch.Rows[row].IsRecord || field >= batch.Rows[row].FieldCount)
                    continue;
                if (from.Find(KeyOf(batch.Value(cell))) is >= 0 and int id)
                {
                    edits.Note(Matched, batch, cell);
                    if (batch.String(cell) is var before && before != to[id])
                        edits.Edits.Add(new Edit(EditKind.Value, cell, before, new EditableValue(to[id]), "Map"));
                }
                else if (_mapHeader is { Length: > 0 } && batch.Value(cell).SequenceEqual(_mapHeader))
                {
                    edits.Note(MatchedHeader, batch, cell);
                }
            }
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        if (totals.Noted(MatchedHeader) is ( > 0, var first))
        {
            yield return $"The first line of the map {_mapName} was taken as its header, but {Table.Name} has the value {first}. "
                + "If that line is a pair, put a header such as old,new above it.";
        }
        else if (totals.Noted(Matched).Count == 0 && _fields.Exists(field => field.To.Count > 0))
        {
            yield return $"No value in {Table.Name} matches -Map, so nothing was changed. "
                + "The whole value must match, including any spaces around it. "
                + "Case must match too, unless you give -IgnoreCase.";
        }
        else if (_mapFields.Length > 0 && _fields.Count > 0 && _fields.TrueForAll(field => field.To.Count == 0))
        {
            yield return $"-Map is about {Visible.List(_mapFields, 4)}, which -Field does not choose, so nothing was changed in {Table.Name}. "
                + "Leave -Field out. To use the map on another field, pass it through Select-Object Value, Suggested.";
        }
    }

    private ReadOnlySpan<byte> KeyOf(ReadOnlySpan<byte> value) => _ignoresCase ? KeyMaker.FoldCase(value) : value;

    private int[] NamedBy(ValueMap map)
    {
        int IndexOf(string name) =>
            Table.Fields.IndexOf(name) is >= 0 and int index
                ? index
                : throw new TableException(
                    ErrorId.FieldNotFound,
                    $"{Table.Name} has no field '{name}', which -Map names. Give -Field to use only part of the map."
                );
        return Table.Fields.Count == 0 ? [] : [.. map.Fields.Select(IndexOf)];
    }
}
