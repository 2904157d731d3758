using DataCleaner.Conditions;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;

namespace DataCleaner.Transforms;

/// <summary>Yields a table's records, with the defaults that a Darwin Core Archive declares.</summary>
public sealed class RecordImport : Query<object>
{
    private readonly RecordShape _shape;
    private readonly int[] _imported;
    private readonly bool _includesLine;
    private readonly object?[] _constants;
    private readonly Func<int, object?, object?>? _fillDefault;

    public RecordImport(Table table, FieldPicker? fields, bool includesLine, RecordFactory factory)
        : base(table)
    {
        _includesLine = includesLine;
        table.KeepsOnlyChosenFields = fields is not null;
        FieldList all = table.Fields;
        List<DeclaredTerm> terms = (table as FileTable)?.File.Meta?.Terms ?? [];
        var valueOf = new Dictionary<int, string>();
        foreach (DeclaredTerm term in terms.Where(term => term.Default is not null))
        {
            // A term that the file has no column for is a field past the last, which every record lacks.
            int field = term.Field < table.Fields.Count ? term.Field.Value : all.Count;
            if (field == all.Count)
                all = new FieldList([.. all.Names, term.Name]);
            valueOf[field] = term.Default!;
        }
        int stored = table.Fields.Count;
        int[] chosen = fields?.Invoke(all, table.Name) ?? all.All();
        _constants = [.. chosen.Where(field => field >= stored).Select(field => valueOf[field])];
        IEnumerable<string> added = chosen.Where(field => field >= stored).Select(all.NameOf);
        _imported = Array.FindAll(chosen, field => field < stored);
        _shape = new RecordShape(
            table.Fields,
            _imported,
            includesLine ? [.. added, "Line"] : added,
            keepsSurplus: fields is null,
            factory
        );
        if (valueOf.Count > 0)
        {
            _fillDefault = (field, value) =>
                value is "" && field < stored && valueOf.TryGetValue(field, out string? fallback) ? fallback : value;
        }
    }

    internal override int[] NeededFields => [.. _imported.Union(Filter?.Fields ?? [])];

    /// <summary>If set, only the records that it keeps are yielded.</summary>
    public RecordFilter? Filter { get; set; }

    public override Action? Examine(Batch batch) =>
        Filter is null ? EmitRecords(batch, null) : Filter.Examine(batch, kept => EmitRecords(batch, kept));

    public override void Finish() => Filter?.Warn();

    private Action EmitRecords(Batch batch, bool[]? kept) =>
        () =>
        {
            object?[] added = _includesLine ? [.. _constants, null] : _constants;
            for (int row = 0; row < batch.RowCount; row++)
            {
                if (!(kept?[row] ?? batch.Rows[row].IsRecord))
                    continue;
                if (_includesLine)
                    added[^1] = batch.LineOf(row);
                Emit(_shape.Make(batch, row, added, _fillDefault));
            }
        };
}
