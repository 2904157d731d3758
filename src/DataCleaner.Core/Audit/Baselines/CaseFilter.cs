using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.Relations;
using DataCleaner.Columns;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Audit.Baselines;

/// <summary>Applies a baseline, and the settings' list of ignored fields, to the cases of one table.</summary>
internal sealed class CaseFilter : ICaseFilter, IDisposable
{
    private readonly Table _table;
    private readonly Dictionary<long, Group> _groups = [];
    private readonly Dictionary<ulong, long> _repeatsSeen = [];
    private readonly Dictionary<Relation, HashSet<long>> _tiedRecords = [];
    private readonly ByteBuffer _bytes = new();
    private AuditPlan? _plan;
    private (Baseline Baseline, ColumnSet Columns, CaseIdentifier Identifier)? _known;
    private Case? _lastGremlin;

    public CaseFilter(ColumnSet columns, Baseline baseline, AuditPlan? plan = null)
        : this(columns.Table, plan) => _known = (baseline, columns, new(columns.Store, baseline.Key));

    private CaseFilter(Table table, AuditPlan? plan)
    {
        (_table, _plan) = (table, plan);
        table.Own(this);
    }

    public long AcceptedCount => _groups.Values.Sum(group => group.Accepted);

    /// <returns>Null if there is nothing to leave out.</returns>
    public static CaseFilter? For(AuditPlan plan, Baseline? baseline) =>
        baseline is not null ? new(plan.UseColumns(), baseline, plan)
        : plan.Options.Ignores is not null ? new(plan.Table, plan)
        : null;

    public bool HasLeftOut(AuditCheck check) => _groups.Values.Any(group => group.Check == check && group.HasLeftOut);

    public bool HasAccepted(AuditCheck check) =>
        _groups.Values.Any(group => group.Check == check && group.Accepted > 0);

    [MethodImpl(Hot)]
    public bool Admits(Check check, Case one, long cells = 1)
    {
        Group group = GroupOf(check.Name, one.FieldNumber);
        if (group.IsIgnored || (check.Name == AuditCheck.PseudoDuplicate && IsListedAsTypo(group, one)))
        {
            group.HasLeftOut = true;
            return false;
        }
        if (
            !(group.Seed is { } seed && IsAccepted(seed, _known!.Value.Identifier.Of(check, one)))
            && !(check.Name == AuditCheck.PseudoDuplicate && IsCoveredSpelling(group, one))
        )
        {
            return true;
        }

        group.HasLeftOut = true;
        group.Accepted += check.Name == AuditCheck.Gremlin && RepeatsLastGremlin(one) ? 0 : cells;
        return false;
    }

    /// <summary>The odd cells of a block that are to be reported. Give the blocks in order.</summary>
    public List<OddCell> Admitted(List<OddCell> cells)
    {
        List<OddCell> admitted = cells.FindAll(Admits);
        return admitted.Count == cells.Count ? cells : Move.WithoutHalves(admitted);
    }

    /// <summary>Call once the table has been read.</summary>
    public CorrectedCells? CorrectedCells(Predicate<CellCheck> isWanted, double minConfidence = 0) =>
        _known is { } known ? new(known.Columns, known.Baseline.Corrections, isWanted, minConfidence) : null;

    /// <summary>Gives a case that is no odd cell its remembered correction, if it has one.</summary>
    public Case WithCorrection(Check check, Case one)
    {
        if (
            check is CellCheck
            || one is not { Record: > 0, FieldNumber: not null, Value: { } value }
            || GroupOf(check.Name, one.FieldNumber).Corrections?.TryGetValue(value, out Correction? correction) != true
            || !CaseScopes.Carries(check.Name, value, correction!.Suggested, one.Reason)
        )
        {
            return one;
        }
        return one with
        {
            Suggested = correction.Suggested,
            Confidence = correction.Confidence,
            IsRepairable = one.IsRepairable && _known!.Value.Columns.Cleaners.Cleaned(value) == correction.Suggested,
        };
    }

    /// <inheritdoc cref="FaultCommands.Adjust"/>
    public Fault Adjust(Fault fault) => FaultCommands.Adjust(fault, this, _known?.Baseline, _plan!);

    /// <summary>
    /// Findings wait for a report after their table is closed, and must not keep its columns in memory.
    /// </summary>
    public void Dispose()
    {
        _known?.Identifier.Dispose();
        _bytes.Dispose();
        _repeatsSeen.Clear();
        _tiedRecords.Clear();
        (_known, _plan) = (null, null);
    }

    [MethodImpl(Hot)]
    private bool Admits(OddCell cell)
    {
        Group group = GroupOf(cell.Check.Name, cell.Column.Index + 1);
        if (!group.IsIgnored)
        {
            if (group.Seed is not { } seed || cell.Claim.Confidence == Correction.Chosen)
                return true;
            bool isAccepted = IsAccepted(seed, cell, cell.Record, cell.Value);
            if (!isAccepted && !IsCoveredConflict(seed, cell) && !IsCoveredName(seed, cell))
                return true;
            group.Accepted++;
        }
        group.HasLeftOut = true;
        return false;
    }

    private bool IsCoveredSpelling(Group group, Case one)
    {
        if (group is { Seed: null, Corrections: null })
            return false;
        group.TiedSpellings ??= TiedSpellings.CoveredIn(
            _known!.Value.Columns.All[one.FieldNumber!.Value - 1],
            value =>
                (group.Seed is { } seed && IsAccepted(seed, new(value)))
                || group.Corrections?.ContainsKey(Characters.TrimInvisible(value)) == true,
            _table.Host.Cancellation
        );
        return group.TiedSpellings.Contains(one.Value ?? "");
    }

    /// <summary>Of two equally common names for one thing, either may be reported as the other's synonym.</summary>
    private bool IsCoveredName(ulong seed, OddCell cell) =>
        cell is { Check.Name: AuditCheck.Synonym, Claim.Candidate: { } other }
        && IsAccepted(seed, cell, cell.Record, other)
        && cell.Column.CountOf(other) == cell.Column.CountOf(Characters.TrimInvisible(cell.Value));

    private bool IsCoveredConflict(ulong seed, OddCell cell) =>
        cell is { Check: ConflictCheck, Claim.Detail: Relation relation }
        && _tiedRecords
            .GetOrAdd(relation, () =>
                TiedConflicts.CoveredIn(relation.Dependency, (record, value) => IsAccepted(seed, cell, record, value))
            )
            .Contains(cell.Record);

    /// <summary>Whether the cell's kind of case is accepted for a value of a record.</summary>
    [MethodImpl(Inline)]
    private bool IsAccepted(ulong seed, OddCell cell, long record, string value) =>
        IsAccepted(seed, _known!.Value.Identifier.Of(cell.Check, record, value, cell.Claim.Reason));

    [MethodImpl(Hot)]
    private bool IsAccepted(ulong seed, CaseIdentity identity)
    {
        _bytes.Clear();
        _bytes.Append(identity.Value.AsSpan());
        int length = _bytes.Length;
        if (identity.Key.Length > 0)
            _bytes.Append(identity.Key.AsSpan());
        ulong hash = AcceptedCases.HashOf(seed, _bytes.Span[..length], _bytes.Span[length..]);

        AcceptedCases accepted = _known!.Value.Baseline.Accepted;
        if (!identity.IsRepeat)
            return accepted.Has(hash);
        _repeatsSeen.TryGetValue(hash, out long seen);
        if (seen >= accepted.TimesOf(hash))
            return false;
        _repeatsSeen[hash] = seen + 1;
        return true;
    }

    /// <summary>A corrected spelling is found again as an odd cell, and need not be reported twice.</summary>
    private bool IsListedAsTypo(Group group, Case one) =>
        group.Corrections?.TryGetValue(Characters.TrimInvisible(one.Value ?? ""), out Correction? correction) == true
        && correction!.FoundAs is { } check
        && _plan!.Wants(check.Name)
        && !GroupOf(check.Name, one.FieldNumber).IsIgnored;

    /// <summary>A value with a hundred NULs is one case.</summary>
    private bool RepeatsLastGremlin(Case one)
    {
        (Case? last, _lastGremlin) = (_lastGremlin, one);
        return (last?.Line, last?.Record, last?.FieldNumber, last?.Reason)
            == (one.Line, one.Record, one.FieldNumber, one.Reason);
    }

    [MethodImpl(Inline)]
    private Group GroupOf(AuditCheck check, int? fieldNumber)
    {
        long key = ((long)(fieldNumber ?? 0) << 16) + (int)check;
        return _groups.TryGetValue(key, out Group? group) ? group : _groups[key] = NewGroup(check, fieldNumber);
    }

    private Group NewGroup(AuditCheck check, int? fieldNumber)
    {
        string? field = fieldNumber is > 0 and int number ? _table.Fields.NameOf(number - 1) : null;
        return new(check)
        {
            IsIgnored = _plan?.Options.Ignores?.Invoke(check, field) == true,
            Seed =
                check == AuditCheck.Drift
                    ? null
                    : _known?.Baseline.Accepted.SeedOf(check.ToString(), field ?? CaseIdentifier.NoField),
            Corrections = field is null ? null : _known?.Baseline.Corrections.In(field),
        };
    }

    /// <summary>What applies to the cases of one check in one field.</summary>
    private sealed class Group(AuditCheck check)
    {
        public AuditCheck Check => check;

        public bool IsIgnored { get; init; }

        public ulong? Seed { get; init; }

        public Dictionary<string, Correction>? Corrections { get; init; }

        public HashSet<string>? TiedSpellings { get; set; }

        public long Accepted { get; set; }

        public bool HasLeftOut { get; set; }
    }
}
