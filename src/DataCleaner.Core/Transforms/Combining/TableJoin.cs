using DataCleaner.Checks;
using DataCleaner.Grouping;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Combining;

/// <summary>Yields a table's records with the fields of their matches in a lookup.</summary>
public sealed class TableJoin : Query<object>
{
    private readonly JoinLookup _lookup;
    private readonly JoinKind _kind;
    private readonly KeyMaker _keyMaker;
    private readonly RecordShape _shape;
    private readonly object?[] _noMatch;
    private readonly UnmatchedRecords? _unmatched;

    public TableJoin(Table table, FieldPicker on, JoinLookup lookup, JoinKind kind, RecordFactory factory)
        : base(table)
    {
        _lookup = lookup;
        _kind = kind;
        _keyMaker = lookup.KeyMakerFor(table, on);
        IReadOnlyList<string> added = kind == JoinKind.Anti ? [] : lookup.Names;
        _shape = new RecordShape(table.Fields, table.Fields.All(), added, keepsSurplus: true, factory);
        _noMatch = [.. added.Select(_ => "")];
        _unmatched = kind == JoinKind.Full ? lookup.UnmatchedBy(table, _keyMaker) : null;
    }

    public override void Finish() =>
        _unmatched?.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                    Emit(_shape.Make(batch, row, _unmatched.At(batch, row).Values));
            }
        );

    public override Action? Examine(Batch batch) =>
        () =>
        {
            using var key = new ByteBuffer();
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (!batch.Rows[row].IsRecord)
                    continue;
                IReadOnlyList<object?[]> matches = _lookup.Find(_keyMaker, batch, row, key);
                if (matches.Count == 0 && _kind != JoinKind.Inner)
                    Emit(_shape.Make(batch, row, _noMatch));
                for (int i = 0; i < matches.Count && _kind != JoinKind.Anti; i++)
                    Emit(_shape.Make(batch, row, matches[i]));
            }
        };
}
