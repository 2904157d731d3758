using DataCleaner.Columns;

namespace DataCleaner.Checks.Ranges.Outlier;

/// <summary>For counts and measurements, which may have a long tail of right values.</summary>
internal sealed class AmountDistance : Distance
{
    private const int OldestAge = 122,
        FewestForSign = 12,
        FewestForTail = 200;

    // A tail thins out by a factor of e over its scale, so a step of this many scales hardly comes by chance.
    private const double TailScales = 9;

    // A low value is suspect only where nine in ten values reach a third of the median, and it is far under them.
    private const double Clearance = 3,
        LowFactor = 15;

    private readonly double _median,
        _tailScale = double.PositiveInfinity,
        _floor;
    private readonly bool _mayLoseSign,
        _isAge;

    public AmountDistance(Column column, Magnitudes all)
        : base(all)
    {
        (_median, _mayLoseSign) = (all.Median, all.Values.Length >= FewestForSign);
        _isAge =
            FieldNames.WordsOf(column.Name) is ["age"] or [_, "age"] or ["age", "years" or "at" or "of", ..]
            && _median >= 15
            && CoreHigh <= 100;
        if (all.Total >= FewestForTail && all.Quantile(0.9) is > 0 and var high && CoreHigh > high)
            _tailScale = Math.Log(CoreHigh / high) / Math.Log(0.1 * all.Total / MostOutside);

        // The floor lies some scales beyond the least value that the low tail would reach; more where few values show it.
        // Where many values lie far above the median, a few may rightly lie far under it.
        if (all.Quantile(0.1) is > 0 and var low && low * Clearance >= _median && CoreLow * Clearance > low && all.Quantile(0.9) <= LowFactor * _median)
        {
            double scale = Math.Log(_median / low) / Math.Log(0.5 / 0.1),
                margin = (TailScales / 2) + (2.0 * FewestForTail / all.Total);

            _floor = low / Math.Max(LowFactor, Math.Exp(scale * (Math.Log(0.1 * all.Total) + margin)));
        }
    }

    public override bool IsFarAbove(double value, double edge) =>
        HasLostSign(value, CoreLow, edge)
        || (_isAge && value > OldestAge)
        || (IsWide(value - edge, edge - CoreLow) && IsBeyondTail(value, edge, _median))
        || (IsWide(value - edge, CoreHigh - CoreLow) && Math.Log(value / edge) > TailScales * _tailScale);

    public override bool IsFarBelow(double value, double edge) =>
        HasLostSign(value, edge, CoreHigh)
        || (_isAge && value < 0)
        || (value > 0 && value < _floor)
        || (IsWide(edge - value, CoreHigh - edge) && IsBeyondTail(-value, -edge, -_median));

    private static bool IsWide(double gap, double spread) => spread > 0 && gap > Spreads * spread;

    /// <summary>Incomes and populations spread by factors, so there the step must be a larger factor than the tail has come.</summary>
    private static bool IsBeyondTail(double value, double edge, double median) =>
        edge <= 0
        || (
            median > 0
                ? Math.Log(value / edge) > 1.5 * Math.Log(edge / median)
                : value > 30 * edge && edge < -4 * median
        );

    /// <summary>The rest keep well clear of zero, and this lies among them but for its sign.</summary>
    private bool HasLostSign(double value, double low, double high) =>
        _mayLoseSign
        && -value >= low
        && -value <= high
        && low * high > 0
        && Math.Min(Math.Abs(low), Math.Abs(high)) * 8 > high - low;
}
