using DataCleaner.Checks.Cells;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Calculations.Arithmetic;

/// <summary>A formula that nearly all records keep.</summary>
internal sealed record Equation(Formula Formula, Tolerance Tolerance, Trial Trial)
{
    // Shares of records that break the formula. With more than the last, it is not a rule.
    private const double Rare = 0.02,
        Few = 0.1,
        Most = 0.2;

    // Rounding puts about a quarter of all sums off by one. Where far fewer are, the numbers are not rounded.
    private const double MostOffByOne = 0.05,
        MostPercentagesOffByOne = 10;

    // The natural logarithm of the odds against a chance fit, which must outweigh all the formulas that are tried.
    private const double LeastSurprise = 18;

    // So many records must need each operand, or it may be a field of zeros.
    private const int FewestNeeding = 5;

    // The errors of a rough formula tail off, so only one far beyond them is a fault.
    private const int RoughMargin = 5;

    private const int ManyDecimals = 6;
    private const double SlightShare = 0.001;

    private double? _confidence;

    /// <summary>That a record which breaks it has a wrong cell.</summary>
    public double Confidence =>
        _confidence ??=
            Trial.HasExplanation() ? Evidence.Doubtful
            : Trial.BreaksAtMost(Rare) ? Evidence.Likely
            : IsOneSided() ? Evidence.Doubtful
            : Trial.BreaksAtMost(Few) ? Evidence.Probable
            : Evidence.Possible;

    public static Equation? Learn(Formula formula, Block sample)
    {
        if (Try(formula, Tolerance.Rough, sample) is not { } best)
            return null;

        bool isOfCounts = formula.Operation == Operation.Sum && formula.Terms.All(term => term.Decimals == 0);

        // A result that is mostly right to so many digits was worked out from the numbers as they are written.
        bool isComputed = formula.Operation != Operation.Sum && formula.Result.Decimals >= ManyDecimals;

        // In whole percentages, even a few sums that are off by one show that the parts were rounded.
        bool mayBePercent = formula.Result.Column.Magnitudes.Quantile(0.99) is >= 50 and <= 101;
        double mostAdded = Math.Max(1, best.Trial.Count * (isOfCounts ? MostOffByOne : Rare));
        if (isOfCounts && mayBePercent)
            mostAdded = Math.Min(mostAdded, MostPercentagesOffByOne);
        foreach (Tolerance tolerance in (Tolerance[])[Tolerance.Rounding, Tolerance.None])
        {
            if (
                (tolerance == Tolerance.None && !isOfCounts)
                || Try(formula, tolerance, sample) is not { } closer
                || (!isComputed && closer.Trial.Broken.Count - best.Trial.Broken.Count > mostAdded)
            )
            {
                break;
            }
            best = closer;
        }
        return best.IsBeyondChance(sample) && !best.IsApproximate(sample) ? best : null;
    }

    [MethodImpl(Inline)]
    public bool IsBrokenIn(Block block, int record) =>
        IsOffBy(Tolerance == Tolerance.Rough ? RoughMargin : 1, block, record);

    /// <summary>Whether a record misses by so little that rounding in some earlier step would explain it.</summary>
    public bool IsNearlyKeptIn(Block block, int record) =>
        Tolerance != Tolerance.None
        && (
            !IsOffBy(2, block, record)
            || (
                Formula.Result.Decimals >= ManyDecimals
                && Math.Abs(Formula.Result.At(block, record) - Formula.Expected(block, record))
                    < SlightShare * Formula.Terms.Max(term => Math.Abs(term.At(block, record)))
            )
        );

    public bool IsKeptIn(Block block, int record) => Fits(block, record, Formula.Result.At(block, record));

    private static Equation? Try(Formula formula, Tolerance tolerance, Block sample)
    {
        // Lets a run of faults at the start of the sample pass.
        const int Grace = 5;
        var trial = new Trial(Array.ConvertAll(formula.Terms, term => term.Column));
        var equation = new Equation(formula, tolerance, trial);
        for (int record = 0; record < Math.Min(Trial.MostTried, sample.Count); record++)
        {
            // Records of zeros keep any formula.
            if (Math.Abs(formula.Expected(sample, record)) + Math.Abs(formula.Result.At(sample, record)) > 0)
                trial.Add(record, equation.IsKeptIn(sample, record));
            if (trial.Broken.Count > Grace + (trial.Kept.Count / 2))
                return null;
        }
        return trial.BreaksAtMost(Most) ? equation : null;
    }

    [MethodImpl(Inline)]
    private bool Fits(Block block, int record, double result) =>
        Formula.Expected(block, record) is var expected
        && Math.Abs(result - expected) <= Formula.Slack(block, record, expected, Tolerance);

    private bool IsOffBy(int slacks, Block block, int record)
    {
        double expected = Formula.Expected(block, record),
            error = Math.Abs(Formula.Result.At(block, record) - expected);
        return error > 0 && error > slacks * Formula.Slack(block, record, expected, Tolerance);
    }

    /// <summary>Where most exceptions only just miss, the fields are merely correlated.</summary>
    private bool IsApproximate(Block sample) =>
        !Trial.BreaksAtMost(Rare)
        && Trial.Broken.Count(record => IsOffBy(RoughMargin, sample, record)) * 2 < Trial.Broken.Count;

    /// <summary>The result of an unrelated record must seldom fit, and each operand must make a difference.</summary>
    private bool IsBeyondChance(Block sample)
    {
        List<int> kept = Trial.Kept;
        int strangers = kept.Skip(1)
            .Where((record, i) => Fits(sample, record, Formula.Result.At(sample, kept[i])))
            .Count();
        double chance = (strangers + 1.0) / (kept.Count + 2);
        bool IsNeeded(Term term, int record) =>
            Math.Abs(term.At(sample, record)) is var size
            && (
                Formula.Operation == Operation.Sum
                    ? size > Formula.Slack(sample, record, Formula.Result.At(sample, record), Tolerance)
                    : size > 0 && term.At(sample, record) != term.Column.Magnitudes.Median
            );
        return chance < (Tolerance == Tolerance.None ? 0.6 : 0.3)
            && kept.Count * -Math.Log(chance) >= LeastSurprise
            && Formula.Operands.Count(term =>
                kept.Where(record => IsNeeded(term, record)).Skip(FewestNeeding - 1).Any()
            ) >= Math.Max(2, Formula.Operands.Length / 2);
    }

    /// <summary>Results that are nearly all too great, or all too small, point to a part that the table lacks.</summary>
    private bool IsOneSided()
    {
        Block sample = Formula.Result.Column.Table.Sample;
        int over = Trial.Broken.Count(record => Formula.Result.At(sample, record) > Formula.Expected(sample, record));
        return Trial.Broken.Count >= FewestNeeding
            && Math.Min(over, Trial.Broken.Count - over) * 10 < Trial.Broken.Count;
    }
}
