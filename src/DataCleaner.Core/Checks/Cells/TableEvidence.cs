using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Cells;

/// <summary>What a record rule can learn from: the columns, and the dependencies among their values that are not odd.</summary>
internal sealed class TableEvidence(ColumnSet columns, ValueClaims[] values)
{
    public ColumnSet Columns => columns;

    public DependencyGraph Dependencies =>
        columns.Shared(_ => new DependencyGraph(columns, column => values[column.Index].Sounds()));

    /// <summary>The claim on a cell's value by itself.</summary>
    public Claim? ClaimOn(Block block, int record, Column column) => values[column.Index].On(block, record);
}
