using DataCleaner.Formats.Delimited.Causes;
using DataCleaner.Tables;

namespace DataCleaner.Checks.Layout;

/// <summary>
/// Lists the records with the wrong number of fields or a doubtful quote, and those that are not data.
/// </summary>
public sealed class BrokenRecordQuery : Query<BrokenRecord>
{
    public const string TooFewFields = nameof(TooFewFields),
        TooManyFields = nameof(TooManyFields);
    public const string StrayQuote = nameof(StrayQuote),
        SuspectQuote = nameof(SuspectQuote);
    public const string RepeatedHeader = nameof(RepeatedHeader),
        ChangedHeader = nameof(ChangedHeader),
        Footer = nameof(Footer),
        SplitRecord = nameof(SplitRecord);

    private readonly RepeatedHeaders _headers;
    private readonly Footers _footers;
    private readonly CauseQueue _queue;

    public BrokenRecordQuery(Table table)
        : this(table, replacesWarning: true) { }

    /// <param name="replacesWarning">Whether the user is shown the results, and so needs no warning from the reader.</param>
    internal BrokenRecordQuery(Table table, bool replacesWarning)
        : base(table)
    {
        table.WarnsOfBrokenRecords &= !replacesWarning;
        _headers = new RepeatedHeaders(table);
        _footers = new Footers(table);
        _queue = new CauseQueue(table, record => Emit(record));
    }

    /// <summary>Known once the check has finished.</summary>
    internal IReadOnlyList<LastRecord> FooterRecords { get; private set; } = [];

    /// <summary>For counting: each result's text is then empty.</summary>
    internal bool OmitsText { get; init; }

    [MethodImpl(Hot)]
    public override Action? Examine(Batch batch)
    {
        var found = new List<BrokenRecord>();
        int expected = Table.Fields.Count;
        RepeatedHeaders.Opening header = _headers.Start;
        byte[] text = batch.Text.Bytes;
        for (int row = 0; row < batch.RowCount; row++)
        {
            ref Row next = ref batch.Rows[row];
            bool isRegular = next is { IsRecord: true, Quotes: QuoteNotes.None } && next.FieldCount == expected;
            if (isRegular && !header.MayBeAt(text, next.Start))
                continue;
            string? kind = KindOf(next, expected, batch.Dialect);
            if (_headers.IsChangedAt(batch, row))
                found.Add(Describe(batch, row, ChangedHeader, null));
            else if (_headers.IsAt(batch, row))
                found.Add(Describe(batch, row, kind ?? RepeatedHeader, RepeatedHeader));
            else if (kind is not null)
                found.Add(Describe(batch, row, kind, null));
        }
        return () =>
        {
            _footers.Take(batch);
            _queue.Add(found, Math.Min(_footers.FirstCandidate, batch.FirstRecord + batch.RecordCount));
        };
    }

    public override void Finish()
    {
        FooterRecords = _footers.Find(Table.CanReadAgain);
        _queue.Finish(FooterRecords);
    }

    /// <summary>A quote comes first, because it is the likely cause of a wrong count beside it.</summary>
    [MethodImpl(Inline)]
    internal static string? KindOf(in Row row, int expected, Dialect dialect) =>
        !row.HasFields ? null
        : (row.Quotes & QuoteNotes.Suspect) != 0 ? SuspectQuote
        : (row.Quotes & QuoteNotes.Stray) != 0 && !dialect.IsTab ? StrayQuote
        : !row.IsRecord ? null
        : row.FieldCount < expected ? TooFewFields
        : row.FieldCount > expected && expected > 0 ? TooManyFields
        : null;

    private BrokenRecord Describe(Batch batch, int row, string kind, string? cause) =>
        new(
            Table.Path,
            batch.LineOf(row),
            batch.RecordOf(row) ?? 0,
            kind,
            batch.Rows[row].FieldCount,
            Table.Fields.Count,
            OmitsText ? "" : batch.TextOf(row)
        )
        {
            Cause = cause,
        };
}
