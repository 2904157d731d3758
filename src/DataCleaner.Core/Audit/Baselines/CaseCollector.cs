using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Collections;
using DataCleaner.Columns;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>
/// Gathers the cases for a new baseline from an earlier one, a review and an audit, within the memory budget.
/// </summary>
/// <param name="review">Without one, every case of the audit is accepted.</param>
internal sealed class CaseCollector(Table table, ReviewMatcher? review)
{
    // An entry has its source and its number of repeats, and then its check, field, value and key. The source is one of
    // these, or the number of a group of the audit's cases.
    private const long Earlier = -1,
        Kept = -2,
        Rejected = -3;
    private const int Numbers = 2;

    // This many of the latest entries are remembered, so that a value which fills a field is not sorted a million
    // times.
    private const int MostRemembered = 100_000;

    private readonly SortedEntries _entries = new(table, (left, right) =>
        Packed.Compare(left.After(Numbers), right.After(Numbers))
    );
    private readonly Dictionary<Cases, int> _groups = [];
    private readonly Dictionary<string, string> _fieldNames = [];
    private readonly HashSet64 _latest = new();
    private readonly ByteBuffer _entry = table.Own(new ByteBuffer());

    /// <summary>Set these two before the audit.</summary>
    public IReadOnlyList<string> Key { get; set; } = [];

    public Corrections Corrections { get; set; } = new();

    /// <summary>Known once the audit has started.</summary>
    public ColumnSet Columns { get; private set; } = null!;

    public CaseIdentifier Identifier { get; private set; } = null!;

    public void Start(ColumnSet columns) =>
        (Columns, Identifier) = (columns, table.Own(new CaseIdentifier(columns.Store, Key)));

    public AcceptedVisitor AddingEarlier(string check, string field) =>
        (value, key, times) => Add(Earlier, times, check, field, value, key);

    /// <summary>
    /// Adds a case that the audit found. A value that is known to be wrong is accepted only if the user says so.
    /// </summary>
    public void Add(Cases group, Case one)
    {
        string field = Identifier.FieldOf(one.FieldNumber);
        CaseIdentity identity = Identifier.Of(group.Check, one);

        // The number of repeats comes from the audit, and not from the review.
        if (review?.RowOf(group.Check, field, one, Identifier) is { } row)
            AddDecision(row with { Field = field }, identity with { IsRepeat = false });
        if (
            review is not null
                ? identity.IsRepeat
                : group.Check is not CellCheck || Corrections.Of(field, identity.Value) is null
        )
        {
            Add(_groups.GetOrAdd(group, () => _groups.Count), group.Check.Name.ToString(), field, identity);
        }
    }

    public void AddDecision(DecidedCase row, CaseIdentity identity) =>
        Add(row.IsKept ? Kept : Rejected, row.Check.Name.ToString(), row.Field, identity);

    /// <summary>Sorted by check, field, value and key. They can be read once.</summary>
    /// <param name="keepsKeys">
    /// False if the earlier cases have keys from other fields, which can no longer match.
    /// </param>
    public IEnumerable<AcceptedCase> Accepted(bool keepsKeys)
    {
        HashSet<long> withdrawn =
        [
            .. _groups.Where(group => group.Key.AreWithdrawn).Select(group => (long)group.Value),
        ];
        using var texts = new ByteBuffer();
        Votes votes = default;
        foreach (ArraySegment<byte> next in _entries.InOrder().Append(default))
        {
            if (
                texts.Length > 0
                && (next.Count == 0 || !((ReadOnlySpan<byte>)next).After(Numbers).SequenceEqual(texts.Span))
            )
            {
                table.Host.Cancellation.ThrowIfCancellationRequested();
                if (Decide(texts.Span, votes, keepsKeys) is { } accepted)
                    yield return accepted;
                texts.Clear();
                votes = default;
            }
            if (next.Count == 0 || withdrawn.Contains(((ReadOnlySpan<byte>)next).Number(0)))
                continue;
            if (texts.Length == 0)
                texts.Append(((ReadOnlySpan<byte>)next).After(Numbers));
            votes.Add(next);
        }
    }

    private AcceptedCase? Decide(ReadOnlySpan<byte> texts, Votes votes, bool keepsKeys)
    {
        string check = Utf8Text.Decode(Packed.Read(ref texts)),
            field = _fieldNames[Utf8Text.Decode(Packed.Read(ref texts))],
            value = Utf8Text.Decode(Packed.Read(ref texts)),
            key = Utf8Text.Decode(Packed.Read(ref texts));
        bool isNew = review is null ? votes.IsSeen : votes.IsKept,
            isCarried = votes.IsEarlier && !votes.IsRejected && (keepsKeys || key.Length == 0);
        long times = Math.Max(
            isCarried ? votes.EarlierTimes : 0,
            isNew ? Math.Max(votes.SeenTimes, votes.KeptTimes) : 0
        );
        return isNew || isCarried ? new(check, field, value, key, times) : null;
    }

    private void Add(long source, string check, string field, CaseIdentity identity) =>
        Add(
            source,
            identity.IsRepeat ? 1 : 0,
            check,
            field,
            Utf8Text.Encode(identity.Value),
            Utf8Text.Encode(identity.Key)
        );

    private void Add(
        long source,
        long times,
        string check,
        string field,
        ReadOnlySpan<byte> value,
        ReadOnlySpan<byte> key
    )
    {
        // Names match in any case, and the latest spelling is written.
        string upper = field.ToUpperInvariant();
        _fieldNames[upper] = field;
        _entry.Clear();
        _entry.Add(source);
        _entry.Add(times);
        Packed.Append(_entry, Utf8Text.Encode(check));
        Packed.Append(_entry, Utf8Text.Encode(upper));
        Packed.Append(_entry, value);
        Packed.Append(_entry, key);
        if (_latest.Count == MostRemembered)
            _latest.Clear();
        if (times > 0 || _latest.Add(Hash.Of(_entry.Span)))
            _entries.Add(_entry.Span);
    }

    /// <summary>What the sources say of one case.</summary>
    private struct Votes
    {
        public bool IsEarlier,
            IsKept,
            IsRejected,
            IsSeen;
        public long EarlierTimes,
            KeptTimes,
            SeenTimes;

        public void Add(ReadOnlySpan<byte> entry)
        {
            (long source, long times) = (entry.Number(0), entry.Number(1));
            if (source == Earlier)
                (IsEarlier, EarlierTimes) = (true, EarlierTimes + times);
            else if (source == Kept)
                (IsKept, KeptTimes) = (true, KeptTimes + times);
            else if (source == Rejected)
                IsRejected = true;
            else
                (IsSeen, SeenTimes) = (true, SeenTimes + times);
        }
    }
}
