using DataCleaner.Matching.Values;

namespace DataCleaner.Matching.Records;

/// <summary>
/// Weighs whether two records are one thing, against their being strangers or any kind of <see cref="Lookalike"/>. This
/// is Fellegi and Sunter's model with further classes. How well true pairs agree, and how common each class is, are
/// learned from the table by expectation maximisation.
/// </summary>
internal sealed class MatchModel
{
    private const int Rounds = 15,
        MostPairs = 40_000;

    // The starting assumptions weigh as much as this many true pairs, plus this share of the pairs that are found.
    // That keeps the model from drifting to pairs that are merely related.
    private const double AssumedPairs = 8,
        AssumedShare = 0.1;

    // Without a limit on how often true pairs disagree in a name, the model would learn to take households for people.
    private const double MostTimesAssumed = 3;

    // Twins are rare, so the model expects at most a few, plus one pair in every ten households.
    private const double FewTwins = 20,
        TwinsForEachHousehold = 0.1;

    // Before anything is learned, one record in this many is taken to have a second.
    private const double RecordsForEachPair = 20;

    // What the fixed rules leave of the model's odds: a chance of at most 0.27, or of at least 0.82.
    private const double LogOddsIfRuledOut = -1,
        LogOddsIfRuledIn = 1.5;

    // How often true pairs are assumed to have each level of agreement. Names seldom change, but other fields may.
    private static readonly double[] OfNames = [0.6, 0.17, 0.11, 0.07, 0.025, 0.01, 0.015],
        OfSurnames = [0.65, 0.2, 0.05, 0.04, 0.015, 0.01, 0.035],
        OfFixed = [0.8, 0.08, 0.03, 0.02, 0.02, 0.01, 0.04],
        OfContacts = [0.62, 0.1, 0.08, 0.05, 0.03, 0.02, 0.1],
        OfOthers = [0.55, 0.05, 0.05, 0.05, 0.05, 0.05, 0.2];

    private readonly PairComparer _comparer;
    private readonly MatchField[] _fields;
    private readonly Coincidence _coincidence;
    private readonly PairRules _rules;
    private readonly Lookalike[] _lookalikes;
    private readonly bool[][] _differs;
    private readonly double[][] _excess,
        _ofTrue;

    // The expected number of pairs: true ones first, and then each kind of lookalike.
    private readonly double[] _expected;
    private readonly double _allPairs;
    private readonly bool _listsWorks;

    public MatchModel(
        Subject subject,
        PairComparer comparer,
        Coincidence coincidence,
        Pair[] candidates,
        CancellationToken cancellation
    )
    {
        (_comparer, _fields, _coincidence) = (comparer, comparer.Fields, coincidence);
        _listsWorks = subject.ListsWorks;
        _rules = new(subject, _fields);
        _lookalikes = Lookalike.Among(_fields, subject);
        _differs = Array.ConvertAll(_lookalikes, kind =>
            Array.ConvertAll(_fields, field => kind.DiffersIn.Contains(field.Role))
        );
        _excess = Array.ConvertAll(_fields, field => Lookalike.ExcessFor(field.Role));
        _ofTrue = Array.ConvertAll(_fields, field => (double[])Assumed(field).Clone());
        _allPairs = Math.Max(1, comparer.RecordCount * (comparer.RecordCount - 1.0) / 2);
        double assumed = 1 + (comparer.RecordCount / RecordsForEachPair);
        _expected = [assumed, .. _lookalikes.Select(kind => kind.Odds * assumed)];
        Learn(candidates, cancellation);
    }

    public Verdict Judge(Pair pair)
    {
        Span<Agreement> levels = stackalloc Agreement[_fields.Length];
        Span<float> chances = stackalloc float[_fields.Length];
        Span<double> odds = stackalloc double[_expected.Length];
        _comparer.Compare(pair, levels);
        _coincidence.Estimate(pair, levels, chances);
        double relatedness = Weigh(levels, chances, odds) - 1,
            ofLookalikes = Sum(odds[1..]),
            logOdds = Math.Log(odds[0] / (1 + ofLookalikes));
        var seen = new PairSummary(_fields, levels);
        if (_rules.AreTwoThings(pair, levels, seen))
            return new(Math.Min(logOdds, LogOddsIfRuledOut), true, relatedness);
        if (logOdds < LogOddsIfRuledIn && _rules.AreOneThing(seen))
            return new(LogOddsIfRuledIn, false, Math.Max(1, relatedness));
        bool isWorseThanStrangers = odds[0] * _allPairs < _expected[0];
        return new(logOdds, isWorseThanStrangers || ofLookalikes > 3 * odds[0], relatedness);
    }

    private static double Sum(ReadOnlySpan<double> numbers)
    {
        double sum = 0;
        foreach (double number in numbers)
            sum += number;
        return sum;
    }

    private bool MustAgree(MatchField field) =>
        field.Role is Role.Name or Role.GivenName or Role.FamilyName or Role.Birth or Role.Sex || IsYearOfWork(field);

    private bool IsYearOfWork(MatchField field) => field.Role == Role.Time && _listsWorks;

    private double[] Assumed(MatchField field) =>
        field.Role switch
        {
            Role.Name or Role.GivenName or Role.Authors => OfNames,
            Role.FamilyName => OfSurnames,
            Role.Birth or Role.Sex or Role.Place => OfFixed,
            _ when IsYearOfWork(field) => OfFixed,
            Role.Email or Role.Phone or Role.Address or Role.Code or Role.Time => OfContacts,
            _ => OfOthers,
        };

    /// <summary>Writes the odds of each class against the records being strangers.</summary>
    /// <returns>Their sum, plus 1 for strangers.</returns>
    [MethodImpl(Hot)]
    private double Weigh(ReadOnlySpan<Agreement> levels, ReadOnlySpan<float> chances, Span<double> odds)
    {
        const double Unrelated = 0.7;
        for (int kind = 0; kind < odds.Length; kind++)
            odds[kind] = _expected[kind] / _allPairs;
        double worstOfPlace = 1;
        for (int field = 0; field < levels.Length; field++)
        {
            if (levels[field] == Agreement.Missing)
                continue;
            double ifShared = _ofTrue[field][(int)levels[field]] / chances[field],
                ifNot = Unrelated + (_excess[field][(int)levels[field]] / chances[field]);

            // One move changes the town, the postcode and the region, so only the worst of those counts against a pair.
            if (ifShared < 1 && _fields[field].Role is Role.Place or Role.Address)
                (ifShared, worstOfPlace) = (Math.Min(1, ifShared / worstOfPlace), Math.Min(worstOfPlace, ifShared));
            odds[0] *= ifShared;
            for (int kind = 1; kind < odds.Length; kind++)
                odds[kind] *= _differs[kind - 1][field] ? ifNot : ifShared;
        }
        return 1 + Sum(odds);
    }

    private void Learn(Pair[] candidates, CancellationToken cancellation)
    {
        const int PairsPerTask = 512;
        int width = _fields.Length,
            count = Math.Min(MostPairs, candidates.Length);
        double scale = (double)candidates.Length / Math.Max(1, count);
        var levels = new Agreement[count * width];
        float[] chances = new float[count * width];
        bool[] areTwo = new bool[count];
        Threads.ForEach(
            (count / PairsPerTask) + 1,
            task =>
            {
                for (int nth = task * PairsPerTask; nth < Math.Min(count, (task + 1) * PairsPerTask); nth++)
                {
                    Pair pair = candidates[(int)(nth * scale)];
                    Span<Agreement> own = levels.AsSpan(nth * width, width);
                    _comparer.Compare(pair, own);
                    _coincidence.Estimate(pair, own, chances.AsSpan(nth * width, width));
                    areTwo[nth] = _rules.AreTwoThings(pair, own, new(_fields, own));
                }
            },
            count > PairsPerTask,
            cancellation
        );
        for (int round = 0; round < Rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            Improve(levels, chances, areTwo, scale);
        }
    }

    [MethodImpl(Hot)]
    private void Improve(Agreement[] levels, float[] chances, bool[] areTwo, double scale)
    {
        int width = _fields.Length;
        double[] found = new double[_expected.Length],
            odds = new double[_expected.Length];
        double[][] counts = Array.ConvertAll(_fields, _ => new double[Coincidence.Levels + 1]);
        for (int start = 0; start < levels.Length; start += width)
        {
            Weigh(levels.AsSpan(start, width), chances.AsSpan(start, width), odds);

            // A pair that the rules keep apart must not teach the model how true pairs differ.
            odds[0] = areTwo[start / width] ? 0 : odds[0];
            double share = scale / (1 + Sum(odds));
            for (int kind = 0; kind < odds.Length; kind++)
                found[kind] += odds[kind] * share;
            for (int field = 0; field < width; field++)
                counts[field][(int)levels[start + field]] += odds[0] * share;
        }

        _expected[0] = found[0] + 0.5;
        for (int kind = 1; kind < odds.Length; kind++)
            _expected[kind] = found[kind] + (_lookalikes[kind - 1].Odds * (2 + (AssumedShare * found[0])));
        if (Array.IndexOf(_lookalikes, Lookalike.Twins) is > 0 and int twins)
            _expected[twins + 1] = Math.Min(_expected[twins + 1], FewTwins + (TwinsForEachHousehold * found[1]));
        for (int field = 0; field < width; field++)
        {
            double seen = Sum(counts[field].AsSpan(0, Coincidence.Levels)),
                assumed = AssumedPairs + (AssumedShare * seen);
            for (int level = 0; level < Coincidence.Levels; level++)
            {
                _ofTrue[field][level] =
                    (counts[field][level] + (assumed * Assumed(_fields[field])[level])) / (seen + assumed);
            }
            for (int level = (int)Agreement.Some; level < Coincidence.Levels && MustAgree(_fields[field]); level++)
            {
                _ofTrue[field][level] = Math.Min(
                    _ofTrue[field][level],
                    MostTimesAssumed * Assumed(_fields[field])[level]
                );
            }
        }
    }
}

/// <param name="LogOdds">That the records are one thing.</param>
/// <param name="IsContradicted">Whether the values conflict, as opposed to there being too little evidence.</param>
/// <param name="Relatedness">The odds that the records are anything but strangers.</param>
internal readonly record struct Verdict(double LogOdds, bool IsContradicted, double Relatedness)
{
    public double Probability => 1 / (1 + Math.Exp(-LogOdds));
}
