using DataCleaner.Reading;

namespace DataCleaner.Checks;

public sealed record BrokenRecord(
    string? Path,
    long? Line,
    long Record,
    string Kind,
    long FieldCount,
    long ExpectedCount,
    string Text
);

/// <summary>Lists the records with the wrong number of fields or a doubtful quote.</summary>
public sealed class BrokenRecordCheck : Check<BrokenRecord>
{
    public const string TooFewFields = nameof(TooFewFields),
        TooManyFields = nameof(TooManyFields);
    public const string StrayQuote = nameof(StrayQuote),
        SuspectQuote = nameof(SuspectQuote);

    public BrokenRecordCheck(Table table)
        : base(table) => table.WarnsOfBrokenRecords = false;

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        var found = new List<BrokenRecord>();
        int expected = Table.Fields.Count;
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (KindOf(batch.Rows[row], expected, batch.Dialect) is { } kind)
            {
                found.Add(
                    new BrokenRecord(
                        Table.Path,
                        batch.LineOf(row),
                        batch.RecordOf(row) ?? 0,
                        kind,
                        batch.Rows[row].FieldCount,
                        expected,
                        batch.TextOf(row)
                    )
                );
            }
        }
        return EmitInTurn(found);
    }

    /// <summary>A quote comes first, because it is the likely cause of a wrong count beside it.</summary>
    [MethodImpl(Inline)]
    internal static string? KindOf(in Row row, int expected, Dialect dialect) =>
        !row.HasFields ? null
        : (row.Quotes & QuoteNotes.Suspect) != 0 ? SuspectQuote
        : (row.Quotes & QuoteNotes.Stray) != 0 && !dialect.IsTab ? StrayQuote
        : row.FieldCount < expected ? TooFewFields
        : row.FieldCount > expected && expected > 0 ? TooManyFields
        : null;
}
