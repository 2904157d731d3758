using DataCleaner.Identity;
using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record OddValue(
    string? Path,
    long? Line,
    long Record,
    int FieldNumber,
    string Field,
    string Value,
    string Kind,
    string Reason,
    string? Suggested
)
{
    public string? Key { get; init; }

    public string? KeyField { get; init; }

    internal Oddity Oddity { get; init; } = null!;
}

/// <summary>
/// Lists the cells that the rest of the table speaks against. One reading gathers the values, a second counts what lies
/// between records if there is need, and the last judges each cell.
/// </summary>
public sealed class OddValueCheck : Check<OddValue>
{
    // A record that stands out in so many fields is a total, or truly an extreme.
    private const int OutliersOfAnExtreme = 2;

    private readonly TableValues _values;
    private readonly FieldFilter _filter;
    private readonly IReadOnlyCollection<OddKind>? _kinds;
    private readonly bool _gathers;
    private FieldJudge[] _judges = [];
    private RecordTest[] _tests = [];
    private bool _hasCounted;

    public OddValueCheck(
        Table table,
        Emptiness emptiness,
        FieldPicker? fields = null,
        IReadOnlyCollection<OddKind>? kinds = null
    )
        : base(table) =>
        (_values, _filter, _kinds, _gathers) = (
            new TableValues(table, emptiness),
            new FieldFilter(table, fields),
            kinds,
            true
        );

    /// <summary>For values that their owner gathers.</summary>
    internal OddValueCheck(TableValues values)
        : base(values.Table) => (_values, _filter) = (values, new FieldFilter(values.Table, null));

    /// <summary>If set, each result says which record it is about.</summary>
    public RecordIdentifier? Identifier { get; init; }

    public override Action? Examine(Batch batch) => (_gathers ? _values.Examine(batch) : null) + Identifier?.Survey(batch);

    public override BatchExaminer? NextReading()
    {
        if (_tests.Length == 0)
        {
            Learn();
            if (Array.Exists(_tests, test => test.MustCount))
                return Count;
        }
        if (_hasCounted)
            return null;
        _hasCounted = true;
        Array.ForEach(_tests, test => test.FinishCounting());
        return Array.Exists(_judges, NeedsLook) || Array.Exists(_tests, test => test.HasWork) ? Judge : null;
    }

    private void Learn()
    {
        FieldModel[] fields = _values.Models;
        _judges = _values.ForEachColumn(column => new FieldJudge(fields[column]));
        _tests =
        [
            new NullIslandTest(_judges),
            new ConflictTest(_judges, _values.RecordCount),
            new OutOfOrderTest(_judges),
            new RepeatedKeyTest(_judges),
        ];
    }

    private static bool NeedsLook(FieldJudge judge) => judge.HasOddValues || !judge.Field.Gathered.IsComplete;

    private Action Count(Batch batch)
    {
        var judged = new JudgedBatch(batch, _judges, _values.Fields);
        return _tests.Aggregate((Action?)null, (merges, test) => merges + (test.MustCount ? test.Count(judged) : null))
            + (Action)judged.Dispose;
    }

    private Action Judge(Batch batch)
    {
        var judged = new JudgedBatch(batch, _judges, _values.Fields);
        foreach (FieldJudge judge in _judges.Where(NeedsLook))
            JudgeField(judge, judged);
        ExcuseExtremes(judged);
        Action? merges = _tests.Aggregate((Action?)null, (all, test) =>
            all + (test.HasWork ? test.Judge(judged) : null)
        );
        return merges
            + (Action)(
                () =>
                {
                    using (judged)
                        EmitFound(judged);
                }
            );
    }

    [MethodImpl(Hot)]
    private static void JudgeField(FieldJudge judge, JudgedBatch batch)
    {
        int field = judge.Field.Column;
        (FilledCells cells, CellGrid grid) = (batch.Identify(field), batch.Grid);
        for (int nth = 0; nth < cells.Count; nth++)
        {
            int id = cells.Ids[nth];
            if ((id >= 0 ? judge.VerdictOf(id) : judge.Judge(grid[cells.Records[nth], field])) is { } oddity)
                batch.Found[(cells.Records[nth], field)] = oddity;
        }
    }

    private static void ExcuseExtremes(JudgedBatch judged)
    {
        foreach (
            var extreme in judged
                .Found.Where(found => found.Value is { Kind: OddKind.Outlier, Suggested: null })
                .GroupBy(found => found.Key.Record)
                .Where(record => record.Count() >= OutliersOfAnExtreme)
                .SelectMany(record => record)
                .ToList()
        )
        {
            judged.Found.Remove(extreme.Key);
        }
    }

    private void EmitFound(JudgedBatch batch)
    {
        ILookup<int, int>? oddFields = Identifier is null
            ? null
            : batch.Found.Keys.ToLookup(cell => cell.Record, cell => cell.Field);
        (int Record, RecordKey Key) last = (-1, default);
        foreach (var found in batch.Found.OrderBy(found => ((long)found.Key.Record << 32) + found.Key.Field))
        {
            ((int record, int field), Oddity oddity) = (found.Key, found.Value);
            if (!_filter.Includes(field) || _kinds?.Contains(oddity.Kind) == false)
                continue;
            if (oddFields is not null && last.Record != record)
                last = (record, Identifier!.Of(batch.Batch, batch.Grid.RowOf(record), [.. oddFields[record]]));
            Emit(
                new OddValue(
                    Table.Path,
                    batch.Batch.LineOf(batch.Grid.RowOf(record)),
                    batch.Batch.FirstRecord + record,
                    field + 1,
                    Table.Fields.NameOf(field),
                    Utf8Text.Decode(batch[record, field]),
                    oddity.Kind.ToString(),
                    oddity.Reason,
                    oddity.Suggested
                )
                {
                    Key = last.Key.Key,
                    KeyField = last.Key.KeyField,
                    Oddity = oddity,
                }
            );
        }
    }
}
