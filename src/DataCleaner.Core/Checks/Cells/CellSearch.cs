using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Cells;

/// <summary>A cell that a check has won. A field's name is record 0.</summary>
internal sealed record OddCell(long? Line, long Record, Column Column, string Value, Claim Claim)
{
    public CellCheck Check => Claim.Source!.Check;
}

/// <summary>
/// Runs some of the cell checks over a store. A cell has one kind, whichever checks are wanted, so the others are asked
/// about the cells that the wanted ones claim.
/// </summary>
internal sealed class CellSearch
{
    private readonly RankedCheck[] _checks;
    private readonly ValueClaims[] _values;
    private readonly TableEvidence _table;
    private readonly List<(RankedCheck Source, RecordJudge Judge)> _recordJudges = [];

    /// <param name="checks">Every cell check, the most specific first.</param>
    public CellSearch(ColumnSet columns, IEnumerable<CellCheck> checks, Predicate<CellCheck> isWanted)
    {
        RankedCheck[] all = _checks = [
            .. checks.Select((check, rank) => new RankedCheck(check, rank, isWanted(check))),
        ];
        int lastWanted = Array.FindLastIndex(all, each => each.IsWanted);

        // A record rule cannot be asked about one cell, so each that may win over a wanted check runs whole.
        bool[] isActive = Array.ConvertAll(all, each =>
            each.IsWanted || (each.Rank < lastWanted && each.Check.RecordRule is not null)
        );
        (RankedCheck, ValueRule)[] rules =
        [
            .. all.SelectMany(each => each.Check.ValueRules.Select(rule => (each, rule))),
        ];
        Column[] learned = columns.All;
        _values = columns.Store.ForEachColumn(index => new ValueClaims(learned[index], rules, each =>
            isActive[each.Rank]
        ));
        _table = new TableEvidence(columns, _values);
        foreach (RankedCheck each in all.Where(each => isActive[each.Rank]))
        {
            if (each.Check.RecordRule?.Invoke(_table) is { } judge)
                _recordJudges.Add((each, judge));
        }
    }

    public bool HadSomethingToJudge(CellCheck check) =>
        check.ValueRules.Length > 0
            ? _table.Columns.All.Any(column => column.Real > 0 && check.Judges(column))
            : _recordJudges.Exists(each => each.Source.Check == check);

    /// <param name="take">
    /// Given each block with its odd cells, in file order within it, on any thread. What it returns runs in file order.
    /// </param>
    public void Run(double minConfidence, Func<Block, List<OddCell>, Action?> take)
    {
        ColumnStore store = _table.Columns.Store;
        store.Scan(block =>
        {
            double done = (double)block.FirstRecord / store.RecordCount;
            return take(block, OddCellsOf(block, minConfidence))
                + (() => store.Table.Host.Progress("Judging the values", done));
        });
    }

    private List<OddCell> OddNames(double minConfidence)
    {
        ColumnSet columns = _table.Columns;
        var cells = new List<OddCell>();
        foreach (
            Column column in columns.Table is { Path: not null, HeaderLine: null } or { TallHeader: not null }
                ? []
                : columns.All
        )
        {
            string written = columns.Table.Fields.Headers[columns.Store.FieldIndexes[column.Index]];
            ColumnValue name = columns.Clean(new(Utf8Text.Encode(written)));
            Claim? won = _checks.Aggregate((Claim?)null, (held, each) =>
                Resolver.Pick(held, each.Sign(each.Check.JudgeName(name, column)))
            );
            if (won is { Source.IsWanted: true } && won.ShownConfidence >= minConfidence)
            {
                cells.Add(
                    new(
                        columns.Table.HeaderLine,
                        0,
                        column,
                        written,
                        won with
                        {
                            Reason = won.Reason + ". This is the field's name",
                        }
                    )
                );
            }
        }
        return cells;
    }

    /// <summary>The reader has warned that this line is probably no record, and its cells would only repeat that.</summary>
    private bool IsSecondHeader(Block block, int record) =>
        block.FirstRecord + record == 1
        && _table.Columns.Table.Doubt is { IsHeaderRow: true } doubt
        && doubt.Line == block.LineOf(record);

    private List<OddCell> OddCellsOf(Block block, double minConfidence)
    {
        var claims = new Claims(block, _values);
        foreach (ValueClaims column in _values)
            column.AddTo(claims, block);
        foreach ((RankedCheck source, RecordJudge judge) in _recordJudges)
        {
            claims.Judge = source;
            judge(block, claims);
        }

        List<OddCell> cells = block.FirstRecord == 1 ? OddNames(minConfidence) : [];
        foreach ((int record, Column column, Claim won) in claims.Where(claim => claim.Source!.IsWanted))
        {
            if (IsSecondHeader(block, record))
                continue;

            Claim claim = Resolver.Complete(won, block, record, column, _table);
            if (claim.ShownConfidence >= Math.Max(minConfidence, Evidence.LeastToKeep))
            {
                cells.Add(
                    new(
                        block.LineOf(record),
                        block.FirstRecord + record,
                        column,
                        block.String(record, column.Index),
                        claim
                    )
                );
            }
        }
        return Move.WithoutHalves(cells);
    }
}
