using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Cells;

/// <summary>
/// What the value rules say of one column. A rule is learned only when a value needs it, and a check that is not wanted
/// is asked only about values that a wanted one claims, or that a record rule asks about.
/// </summary>
internal sealed class ValueClaims
{
    private const int ChosenBits = 6;

    private static readonly Claim Sound = new(0, "");

    private readonly Rule[] _all,
        _active;
    private readonly ChosenRules?[] _chosen = new ChosenRules?[1 << ChosenBits];
    private readonly Claim?[] _claims;
    private readonly Claim?[]? _activeById;

    // Which of those are not null. Every cell is looked up here, and it takes an eighth of the cache.
    private readonly bool[]? _isClaimed;
    private readonly Traits _needs;
    private readonly bool _areAllActive;

    /// <param name="rules">Those of all the checks, by rank.</param>
    /// <param name="isActive">Whether a check's claims must all be found.</param>
    [MethodImpl(Hot)]
    public ValueClaims(
        Column column,
        IEnumerable<(RankedCheck Source, ValueRule Rule)> rules,
        Predicate<RankedCheck> isActive
    )
    {
        Column = column;
        _all = [.. rules.Select(each => new Rule(each.Source, each.Rule, column))];
        _active = Array.FindAll(
            _all,
            rule => isActive(rule.Source) && (!column.Traits.Has(rule.Needs) || rule.Applies)
        );
        _areAllActive = Array.TrueForAll(_all, rule => isActive(rule.Source));
        _needs = _active.Aggregate(Traits.None, (all, rule) => all | rule.Needs);
        _claims = new Claim?[column.HeldCount];
        for (int id = 0; id < column.HeldCount && column.Traits.Has(_needs); id++)
        {
            if (column.IndexOf(id) is >= 0 and int index && IsSuspect(column.Values[index]) && Of(index) is { } claim)
            {
                (_activeById ??= new Claim?[column.HeldCount])[id] = claim;
                (_isClaimed ??= new bool[column.HeldCount])[id] = true;
            }

        }
    }

    public Column Column { get; }

    /// <summary>The claim on a cell's value, by any check.</summary>
    public Claim? On(Block block, int record) =>
        Column.IndexOf(block.Ids(Column.Index)[record]) switch
        {
            Block.Empty => null,
            Block.Loose => OfLoose(block.LooseText(record, Column.Index), Column.ValueAt(block, record)),
            int index => Of(index),
        };

    /// <summary>Finds the cells whose values an active check claims.</summary>
    [MethodImpl(Hot)]
    public void AddTo(Claims claims, Block block)
    {
        bool judgesLoose = !Column.IsComplete && _active.Length > 0 && block.MayHaveLoose(Column.Index);
        if (_activeById is null && !judgesLoose)
            return;

        // Record rules want the same numbers, so they are kept.
        double[]? magnitudes = null;
        if (judgesLoose && Column.Reader.IsOrdered)
            magnitudes = block.Magnitudes[Column.Index] ??= Column.HeldMagnitudesIn(block);


        ReadOnlySpan<int> ids = block.Ids(Column.Index);
        for (int record = 0; record < ids.Length; record++)
        {
            int id = ids[record];
            if (id == Block.Loose && judgesLoose)
            {
                ArraySegment<byte> written = block.LooseText(record, Column.Index);
                ColumnValue value = Column.Describe(written);
                magnitudes?[record] = value.Magnitude;
                if (value.Count > 0 && IsSuspect(value) && OfLoose(written, value) is { } claim)
                    claims.Set(record, Column, claim);
            }
            else if (id >= 0 && _isClaimed?[id] == true)
            {
                claims.Set(record, Column, _activeById![id]!);
            }

        }
    }

    [MethodImpl(Hot)]
    public SoundColumn Sounds()
    {
        int[] indexes = new int[Column.HeldCount];
        for (int id = 0; id < indexes.Length; id++)
        {
            indexes[id] =
                Column.IndexOf(id) is var index
                && index >= 0
                && (_areAllActive ? _activeById?[id] : Of(index)) is { IsReportable: true }
                    ? Block.Loose
                    : index;
        }

        return SoundColumn.IgnoringCase(Column, indexes);
    }

    [MethodImpl(Inline)]
    private bool IsSuspect(in ColumnValue value)
    {
        if (!value.Has(_needs))
            return false;

        // A column's values have few sets of traits, so the rules for each set are listed once.
        ref ChosenRules? chosen = ref _chosen[(int)(((uint)value.Traits * 0x9E3779B1) >> (32 - ChosenBits))];
        foreach (
            ValueJudge judge in (
                chosen is { } known && known.Traits == value.Traits ? known : chosen = Choose(value.Traits)
            ).Judges
        )
        {
            if (judge(value) is not null)
                return true;
        }
        return false;
    }

    private ChosenRules Choose(Traits traits) =>
        new(traits, [.. _active.Where(rule => traits.Has(rule.Needs) && rule.Applies).Select(rule => rule.Judge)]);

    private Claim? Of(int index)
    {
        Claim claim = _claims[index] ??= Judge(Column.Stored.Dictionary[index], Column.Values[index]) ?? Sound;
        return ReferenceEquals(claim, Sound) ? null : claim;
    }

    private Claim? OfLoose(ArraySegment<byte> written, in ColumnValue value) =>
        value.Count == 0 ? null
        : Column.Find(value.Span) is >= 0 and int index ? Of(index)
        : Judge(written, value);

    [MethodImpl(Hot)]
    private Claim? Judge(ReadOnlySpan<byte> written, in ColumnValue value)
    {
        Claim? best = null;
        foreach (Rule rule in _all)
        {

            if (best is { IsReportable: true } && (best.Candidate is null || best.Suggested is not null))
                break;

            if (value.Has(rule.Needs) && rule.Source.Sign(rule.Judge(value)) is { } claim)
                best = best is { IsReportable: true } ? Resolver.Confirm(best, claim) : Resolver.Pick(best, claim);

        }
        return best is null || IsOnlyCharacterFault(best, Utf8Text.Decode(written)) ? null : best;
    }

    /// <summary>Mojibake and gremlins have checks of their own, even where they spoil a word or a number.</summary>
    private bool IsOnlyCharacterFault(Claim claim, string written)
    {
        string cleaned = Column.Table.Cleaners.Cleaned(written),
            joined = string.Concat(written.Where(character => !Characters.IsGremlin(character)));
        return cleaned.Any(character => character == '\uFFFD' || Characters.IsC1(character))
            || Mojibake.Examine(written).IsGarbled
            || (
                joined != written
                && cleaned != joined
                && (
                    joined == claim.Candidate
                    || Column.Describe(new(Utf8Text.Encode(joined))).Magnitude is not double.NaN
                )
            );
    }

    private sealed record ChosenRules(Traits Traits, ValueJudge[] Judges);

    private sealed class Rule(RankedCheck source, ValueRule rule, Column column)
    {
        private static readonly ValueJudge Never = (in _) => null;

        private readonly Lazy<ValueJudge> _learned = new(() => rule.Learn(column) ?? Never);
        private ValueJudge? _judge;

        public RankedCheck Source => source;

        public Traits Needs { get; } = rule.Needs;

        public ValueJudge Judge => _judge ??= _learned.Value;

        public bool Applies => Judge != Never;
    }
}
