using DataCleaner.Editing;
using DataCleaner.Standards.Schemas;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Standards.Rejecting;

/// <summary>Removes the records that break a rule.</summary>
public sealed class InvalidRecordFix : Fix
{
    private const string DoubtfulQuote = nameof(DoubtfulQuote),
        InvalidAsText = nameof(InvalidAsText);

    private readonly Dictionary<long, string> _reasons = [];
    private readonly FieldValidator[] _fields;
    private readonly int[] _surplus;

    /// <summary>Reads the whole table, because whether a record is valid can depend on the records before it.</summary>
    public InvalidRecordFix(Table table, RuleSet rules)
        : base(table)
    {
        var check = new InvalidValueQuery(table, rules) { JudgesRelatives = false };
        _fields = [.. check.Schema?.Fields.OrderBy(field => field.Column).AsEnumerable() ?? []];
        _surplus =
            check.Schema is not null && rules.Names.Contains(FieldsMatch.Rule)
                ? [.. PipedSurplus.FieldsOf(table).Except(_fields.Select(field => field.Column))]
                : [];
        InvalidValue[] faults = [.. check.HeaderFaults.Where(fault => !_surplus.Contains(fault.FieldNumber - 1 ?? -1))];
        if (faults.Length > 0)
            throw Mismatch(faults, check.Schema);

        // That warning says that broken records are kept, but a schema rejects them.
        table.WarnsOfBrokenRecords &= rules.Schema is null || !rules.Names.Contains(FieldsMatch.Rule);

        // Most records fail for the same few reasons.
        var shared = new Dictionary<string, string>();
        void Reject(long record, string reason)
        {
            if (_reasons.TryGetValue(record, out string? earlier))
                reason = $"{earlier}; {reason}";
            _reasons[record] = shared.GetOrAdd(reason, () => reason);
        }

        check.Run(invalid =>
        {
            if (invalid.Record > 0)
                Reject(invalid.Record, $"{invalid.Field}: {invalid.Rule}");
        });
        if (_surplus is [var first, ..])
            FindLongRecords(first, record => Reject(record, $"{table.Fields.NameOf(first)}: {FieldsMatch.Rule}"));
    }

    /// <summary>Whether the valid records go to a file, where a value keeps its text but not its type.</summary>
    public bool WritesText { get; init; }

    public int RejectCount => _reasons.Count;

    /// <summary>The opposite fix: it keeps only the invalid records, each with its reasons.</summary>
    public Fix Rejects => new RejectFix(this);

    internal override int[] KeptFields => [.. Table.Fields.All().Except(_surplus)];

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
            else if (WritesText && batch.HasTypedValues && batch.Rows[row].IsRecord)
            {
                PlanTypedValues(batch, row, edits);
            }
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        if (totals.Noted(DoubtfulQuote) is ( > 0 and var count, var first))
        {
            yield return $"A quote does not close properly in {Visible.Count(count, "valid record")} of {Table.Name}, "
                + $"as when a file is cut off. The first starts with {first}; Find-BrokenRecord lists them.";
        }
        if (totals.Noted(InvalidAsText) is ( > 0 and var typed, var firstTyped))
        {
            yield return $"{Visible.Count(typed, "value")} of {Table.Name} passed as a date, a number or the like, but the text that is written "
                + $"is not in the schema's format. The first is {firstTyped}. "
                + "The same schema will reject such values in the new file.";
        }
    }

    private TableException Mismatch(InvalidValue[] faults, SchemaValidator? schema)
    {
        // At the end of an inferred schema, fieldsMatch would allow records of the wrong length too.
        string advice = Array.Find(faults, fault => fault.Message == FieldsMatch.NotInSchema) switch
        {
            { FieldNumber: { } number } extra when PipedSurplus.IsNamedSo(Table, number - 1) =>
                $" '{extra.Field}' is the name that Import-Table gives to an extra value in a record "
                    + "with too many fields. "
                    + "To set such records aside, give the file's path instead of piping it.",
            not null =>
                $" To allow extra fields, add \"fieldsMatch\": \"{schema?.MatchForExtraFields}\" at the top of the schema.",
            _ => "",
        };
        return new TableException(
            ErrorId.SchemaMismatch,
            $"The fields of {Table.Name} do not match the schema, so no record can be checked. "
                + "Nothing was written. "
                + $"'{Visible.Shorten(faults[0].Field, 60)}': {faults[0].Message} Find-InvalidValue lists each difference.{advice}"
        );
    }

    private void FindLongRecords(int surplusField, Action<long> reject) =>
        Table.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    if (batch.Rows[row].IsRecord && PipedSurplus.IsIn(batch, row, surplusField))
                        reject(batch.RecordOf(row)!.Value);
                }
            }
        );

    /// <summary>
    /// Bytes are written as base64 where the schema wants that. Other values that would fail as text are noted.
    /// </summary>
    private void PlanTypedValues(Batch batch, int row, EditList edits)
    {
        foreach (FieldValidator field in _fields)
        {
            if (!batch.IsTyped(row, field.Column))
                continue;
            Cell cell = batch.CellOf(row, field.Column);
            if (field.IsOfType(batch.Value(cell)))
                continue;
            if (
                SqlValues.Unwrap(RecordValues.Of(batch, row, field.Column)) is byte[] bytes
                && Convert.ToBase64String(bytes) is var text
                && field.IsOfType(Utf8Text.Encode(text))
            )
            {
                edits.Edits.Add(new Edit(EditKind.Value, cell, batch.String(cell), new EditableValue(text), "Base64"));
            }
            else
            {
                edits.Note(InvalidAsText, batch, cell);
            }
        }
    }
}
