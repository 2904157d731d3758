using DataCleaner.Audit.Baselines;
using DataCleaner.Checks;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Identity;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Audit;

/// <summary>Lists the values that look wrong compared with the rest of the table.</summary>
/// <param name="fields">The other fields still serve as evidence.</param>
public sealed class OddValueQuery(
    Table table,
    Emptiness emptiness,
    FieldPicker? fields = null,
    IReadOnlyCollection<OddKind>? kinds = null
) : Query<OddValue>(table)
{
    private readonly FieldFilter _filter = new(table, fields);
    private readonly ColumnSet _columns = new(ColumnStore.For(table, emptiness));

    public double MinConfidence { get; init; } = Evidence.LeastToReport;

    /// <summary>If set, each result says which record it is about.</summary>
    public RecordIdentifier? Identifier { get; init; }

    public Baseline? Baseline { get; init; }

    public override Action? Examine(Batch batch) => _columns.Store.Examine(batch) + Identifier?.Survey(batch);

    public override void Finish()
    {
        bool IsWanted(CellCheck check) => kinds?.Contains(check.Kind) != false;
        CaseFilter? filter = Baseline is null ? null : new(_columns, Baseline);
        CorrectedCells? corrected = filter?.CorrectedCells(IsWanted, MinConfidence);
        new CellSearch(_columns, AllChecks.OfCells, IsWanted).Run(
            MinConfidence,
            (block, found) =>
            {
                List<OddCell> cells = corrected?.AddTo(found, block) ?? found;
                return filter is null
                    ? EmitInTurn(Describe(block, cells))
                    : () => Describe(block, filter.Admitted(cells)).ForEach(Emit);
            }
        );
    }

    private List<OddValue> Describe(Block block, List<OddCell> cells)
    {
        var results = new List<OddValue>();
        using Batch row = BatchBuilder.NewBatch();
        foreach (
            IGrouping<long, OddCell> record in Move.WithoutHalves(
                    cells.FindAll(cell => _filter.Includes(cell.Column.Index))
                )
                .GroupBy(cell => cell.Record)
        )
        {
            RecordKey key = default;
            if (record.Key > 0)
            {
                block.CopyTo(row, (int)(record.Key - block.FirstRecord));
                key = Identifier?.Of(row, 0, [.. record.Select(cell => cell.Column.Index)]) ?? default;
            }
            results.AddRange(record.Select(cell => Describe(cell, key)));
        }
        return results;
    }

    private OddValue Describe(OddCell cell, RecordKey key) =>
        new(
            Table.Path,
            cell.Line,
            cell.Record,
            cell.Column.Index + 1,
            cell.Column.Name,
            cell.Value,
            cell.Check.Kind.ToString(),
            cell.Claim.Reason,
            cell.Claim.Suggested
        )
        {
            Key = key.Key,
            KeyField = key.KeyField,
            Confidence = cell.Claim.ShownConfidence,
            Move = cell.Claim.Move?.Label,
        };
}
