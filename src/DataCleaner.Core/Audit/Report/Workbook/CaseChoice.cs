using DataCleaner.Auditing;
using DataCleaner.Checks;

namespace DataCleaner.Audit.Report.Workbook;

/// <summary>
/// Chooses the cases that a review lists, in bounded memory. If there are too many, the commonest safe fixes become
/// one row for each field. If that is not enough, the commonest other sorts keep only their first cases.
/// </summary>
/// <param name="room">How many rows of ordinary length there may be.</param>
/// <param name="repair">What the default repair makes of a value.</param>
internal sealed class CaseChoice(int room, Func<string, string> repair)
{
    private const int CharactersInRow = 1000,
        FewCases = 25;

    private readonly Dictionary<(string Check, string? Field, Need Need), Sort> _sorts = [];
    private readonly List<AuditCase> _cell = [];
    private long _used,
        _share = long.MaxValue;

    /// <summary>How many cases each check has, listed or not.</summary>
    public Dictionary<string, long> Counts { get; } = [];

    /// <summary>Cases must come in file order.</summary>
    public void Add(AuditCase one)
    {
        if (
            _cell is [var first, ..]
            && (first.Line, first.Record, first.FieldNumber) != (one.Line, one.Record, one.FieldNumber)
        )
        {
            EndCell();
        }

        _cell.Add(one);
        Counts.Increase(one.Check);
    }

    /// <summary>The rows, with those that need the most thought first.</summary>
    public List<ListedCase> Finish(IEnumerable<Finding> findings)
    {
        EndCell();
        List<(string, string?)> ranks = [.. findings.Select(finding => (finding.Check, finding.Field))];
        int RankOf(string check, string? field) =>
            ranks.IndexOf((check, field)) is >= 0 and int exact ? exact : ranks.FindIndex(rank => rank.Item1 == check);

        // The cells of a move are in several fields, and stay together.
        var moves = _sorts
            .Values.SelectMany(sort => sort.Rows)
            .Where(row => row.Case.Move is not null)
            .ToLookup(row => (row.Case.Record, row.Case.Move));
        var placed = new HashSet<(long?, string?)>();
        IEnumerable<ListedCase> WithItsMove(ListedCase row) =>
            row.Case is not { Move: { } move, Record: var record } ? [row]
            : placed.Add((record, move)) && moves[(record, move)].Count() >= move.Split(',').Length
                ? moves[(record, move)]
            : [];
        return
        [
            .. _sorts
                .OrderBy(sort => sort.Key.Need < Need.Routine ? Need.Decision : sort.Key.Need)
                .ThenBy(sort => sort.Value.Rows.Count > FewCases)
                .ThenBy(sort => sort.Key.Need)
                .ThenBy(sort => sort.Value.Rows.Count > FewCases ? sort.Value.Rows.Count : 0)
                .ThenBy(sort => RankOf(sort.Key.Check, sort.Key.Field))
                .SelectMany(sort => sort.Value.Rows)
                .SelectMany(WithItsMove),
        ];
    }

    private static int SizeOf(ListedCase row) =>
        1
        + (
            ((row.Case.Value?.Length ?? 0) + (row.Case.Suggested?.Length ?? 0) + row.Case.Reason.Length)
            / CharactersInRow
        );

    private void EndCell()
    {
        // Only one of a cell's cases has the suggestion, which makes the safe fixes of the others too.
        bool hasSuggestion = _cell.Exists(one => one.Suggested is not null);
        foreach (AuditCase one in _cell)
        {
            bool isSafe =
                one is { IsRepairable: true, Record: > 0, Field: not null }
                && (one.Suggested is null ? hasSuggestion : ListedCase.IsSure(one));
            bool isFormula = one.Check == nameof(AuditCheck.Sheet) && one.Reason.StartsWith("The formula ", StringComparison.Ordinal);
            Need need =
                one.Record is null || one.Field is null || isFormula ? Need.Notice
                : isSafe ? Need.Nothing
                : ListedCase.IsSure(one) ? Need.Glance
                : hasSuggestion && one is { Suggested: null, Move: null } ? Need.Repeat
                : one is { Check: nameof(AuditCheck.Placeholder), Confidence: >= Evidence.LeastToSuggest }
                    ? Need.Routine
                : Need.Decision;
            Add(_sorts.GetOrAdd((one.Check, one.Field, need), () => new Sort()), new ListedCase(one, need));
        }
        _cell.Clear();
    }

    private void Add(Sort sort, ListedCase row)
    {
        if (sort.Rows is [{ CasesCovered: > 0 } all])
        {
            all.CasesCovered++;
            return;
        }
        if (row.Need != Need.Nothing && sort.Size >= _share)
            return;
        sort.Rows.Add(row);
        (sort.Size, _used) = (sort.Size + SizeOf(row), _used + SizeOf(row));
        while (_used > room && (TryGather() || TryShorten())) { }
    }

    private bool TryGather()
    {
        Sort? sort = _sorts
            .Where(sort => sort.Key.Need == Need.Nothing && sort.Value.Rows.Count > 1)
            .Select(sort => sort.Value)
            .OrderByDescending(sort => sort.Size)
            .FirstOrDefault();
        if (sort is null)
            return false;
        AuditCase example = sort.Rows[0].Case;
        var all = new ListedCase(example with { Suggested = repair(example.Value ?? "") }, Need.Nothing)
        {
            CasesCovered = sort.Rows.Count,
        };
        _used -= sort.Size - 1;
        (sort.Rows, sort.Size) = ([all], 1);
        return true;
    }

    /// <summary>Lowers the share of each sort by a tenth. Each keeps at least one case.</summary>
    private bool TryShorten()
    {
        if (_share == 1)
            return false;
        _share = Math.Max(1, Math.Min(_share, _sorts.Values.Max(sort => sort.Size)) * 9 / 10);
        foreach (Sort sort in _sorts.Values)
        {
            for (; sort.Size > _share && sort.Rows.Count > 1; sort.Rows.RemoveAt(sort.Rows.Count - 1))
                (sort.Size, _used) = (sort.Size - SizeOf(sort.Rows[^1]), _used - SizeOf(sort.Rows[^1]));
        }
        return true;
    }

    /// <summary>The cases of one check in one field.</summary>
    private sealed class Sort
    {
        public List<ListedCase> Rows { get; set; } = [];

        public long Size { get; set; }
    }
}
