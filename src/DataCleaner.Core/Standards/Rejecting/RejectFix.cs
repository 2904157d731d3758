using DataCleaner.Editing;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;

namespace DataCleaner.Standards.Rejecting;

/// <summary>Keeps just the records that another fix removes, and adds a field that says why.</summary>
internal sealed class RejectFix : Fix
{
    private const string ReasonField = "RejectReason";

    private readonly InvalidRecordFix _kept;

    public RejectFix(InvalidRecordFix kept)
        : base(kept.Table) => (_kept, AddedFields) = (kept, [kept.Table.Fields.Unused(ReasonField)]);

    internal override bool MakesNewTable => true;

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (_kept.ReasonOf(batch, row) is { } reason)
            {
                edits.Edits.Add(
                    Edit.OfRow(EditKind.AddedValue, row, ReasonField) with
                    {
                        After = new(Writable(reason)),
                    }
                );
            }
            else if (batch.Rows[row].IsRecord)
            {
                edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, ReasonField));
            }
        }
        return edits;
    }

    /// <summary>A table with no quotes cannot hold its delimiter in a value.</summary>
    private string Writable(string reason) =>
        Table is not FileTable || Table.Dialect.HasQuotes
            ? reason
            : reason.Replace(
                Table.Dialect.SplitsAtBlanks ? " " : Table.Dialect.Delimiter,
                Table.Dialect.Delimiter == "_" ? "-" : "_"
            );
}
