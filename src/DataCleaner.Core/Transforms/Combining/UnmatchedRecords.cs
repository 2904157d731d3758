using DataCleaner.Tables;
using DataCleaner.Tables.Records;

namespace DataCleaner.Transforms.Combining;

/// <summary>The lookup's records that a full join adds, as a table with the input's fields. Only the key is filled.</summary>
internal sealed class UnmatchedRecords(Table input, int[] keyFields, List<LookupRecord> records) : Table(null, input.Host)
{
    private const int RecordsPerBatch = 1000;

    private Batch? _batch;

    public override FieldList Fields => input.Fields;

    public override Dialect Dialect => BatchBuilder.Dialect;

    public bool IsEmpty => records.Count == 0;

    /// <summary>Whether a batch is one of its own.</summary>
    public bool Owns(Batch batch) => batch == _batch;

    public LookupRecord At(Batch batch, int row) => records[(int)batch.FirstRecord - 1 + row];

    public override void Read(BatchExaminer examine)
    {
        for (int first = 0; first < records.Count; first += RecordsPerBatch)
        {
            Host.Cancellation.ThrowIfCancellationRequested();
            using Batch batch = _batch = BatchBuilder.NewBatch();
            batch.FirstRecord = first + 1;
            foreach (LookupRecord record in records.GetRange(first, Math.Min(RecordsPerBatch, records.Count - first)))
            {
                string?[] values = new string?[Fields.Count];
                for (int nth = 0; nth < keyFields.Length; nth++)
                    values[keyFields[nth]] = record.Key[nth];
                BatchBuilder.Add(batch, RowKind.Record, values, values.Length);
            }
            examine(batch)?.Invoke();
        }
    }

    protected override void Close() { }
}

/// <param name="Id">The number of its key; -1 if that is empty, so that nothing matches it.</param>
/// <param name="Values">What it adds to a record.</param>
internal sealed record LookupRecord(int Id, string[] Key, object?[] Values);
