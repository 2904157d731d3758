using DataCleaner.Editing;
using DataCleaner.Standards.Schemas;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Rejecting;

/// <summary>Removes the records that break a rule.</summary>
public sealed class InvalidRecordFix : Fix
{
    private const string DoubtfulQuote = nameof(DoubtfulQuote);

    private readonly Dictionary<long, string> _reasons = [];

    /// <summary>Reads the whole table, since a record's verdict can turn on those before it.</summary>
    public InvalidRecordFix(Table table, RuleSet rules)
        : base(table)
    {
        var check = new InvalidValueQuery(table, rules) { JudgesRelatives = false };
        if (check.HeaderFaults.FirstOrDefault() is { } fault)
        {
            throw new TableException(
                ErrorId.SchemaMismatch,
                $"The fields of {table.Name} are not those of the schema, so no record can be vouched for. "
                    + $"'{Visible.Shorten(fault.Field, 60)}': {fault.Message} Find-InvalidValue lists each difference."
            );
        }

        // That warning says that such records are kept.
        table.WarnsOfBrokenRecords &= rules.Schema is null || !rules.Names.Contains(FieldsMatch.Rule);

        // Most records fail for the same few reasons.
        var shared = new Dictionary<string, string>();
        check.Run(invalid =>
        {
            string reason = $"{invalid.Field}: {invalid.Rule}";
            if (_reasons.TryGetValue(invalid.Record, out string? earlier))
                reason = $"{earlier}; {reason}";
            _reasons[invalid.Record] = shared.GetOrAdd(reason, () => reason);
        });
    }

    public int RejectCount => _reasons.Count;

    /// <summary>The other side: only the invalid records, each with its reasons.</summary>
    public Fix Rejects => new RejectFix(this);

    internal string? ReasonOf(Batch batch, int row) =>
        batch.Rows[row].IsRecord && _reasons.TryGetValue(batch.RecordOf(row)!.Value, out string? reason)
            ? reason
            : null;

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (ReasonOf(batch, row) is { } reason)
            {
                edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, reason));
            }
            else if (batch.Rows[row] is { IsRecord: true, Quotes: not QuoteNotes.None } && !batch.Dialect.IsTab)
            {
                edits.Note(DoubtfulQuote, batch, batch.CellOf(row, 0));
            }
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        if (totals.Noted(DoubtfulQuote) is (> 0 and var count, var first))
        {
            yield return $"A quote does not close properly in {Visible.Count(count, "valid record")} of {Table.Name}, "
                + $"as when a file is cut off. The first starts with {first}; Find-BrokenRecord lists them.";
        }
    }
}
