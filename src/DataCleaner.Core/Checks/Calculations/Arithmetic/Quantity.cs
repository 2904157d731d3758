using System.Text.RegularExpressions;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Calculations.Arithmetic;

/// <summary>A field of amounts that are never negative: numbers, or classes such as <c>21-30 years</c> and <c>under 18</c>.</summary>
internal sealed class Quantity
{
    private const int MostClasses = 40;

    private static readonly Regex Class = new(
        @"^(?<below>under |less than |up to |<=? ?)?(?<above>over |more than |>=? ?)?(?<low>[0-9]{1,9})( ?(-|–|to) ?(?<high>[0-9]{1,9}))?"
            + @"(?<above>\+)? ?(?<unit>\p{L}+?)??s?( ?(or|and) ((?<below>less|fewer|under)|(?<above>more|over|older|above)))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    );

    // By value, for a field of classes.
    private readonly double[]? _lows,
        _highs;

    private Quantity(Column column, double[]? lows = null, double[]? highs = null) =>
        (Column, _lows, _highs) = (column, lows, highs);

    public Column Column { get; }

    public static Quantity? Of(Column column)
    {
        if (column.Reader.IsNumeric)
        {
            return FieldNames.SaysIdentifier(column.Name) || column.Distinct < 3 || column.Magnitudes.Quantile(0.02) < 0
                ? null
                : new(column);
        }
        if (
            column.Type != FieldType.Text
            || !column.IsComplete
            || column.Distinct > MostClasses
            || column.CountWhere(Traits.Digit) * 2 < column.Real
        )
        {
            return null;
        }

        Match[] matches = Array.ConvertAll(
            column.Values,
            value => Class.Match(value.Count > 0 ? value.ToString() : "")
        );

        // 6 months cannot be compared with 2 years.
        string[] units =
        [
            .. matches
                .Select(match => match.Groups["unit"].Value.ToLowerInvariant())
                .Where(unit => unit != "")
                .Distinct(),
        ];
        static double Bound(Match match, string open, double openBound, string end) =>
            !match.Success ? double.NaN
            : match.Groups[open].Success ? openBound
            : double.Parse(match.Groups[match.Groups[end].Success ? end : "low"].Value, CultureInfo.InvariantCulture);
        return units.Length > 1 || matches.Count(match => match.Groups["high"].Success) < 2
            ? null
            : new(
                column,
                Array.ConvertAll(matches, match => Bound(match, "below", 0, "low")),
                Array.ConvertAll(matches, match => Bound(match, "above", double.MaxValue, "high"))
            );
    }

    /// <summary>For each record, the least that its value can mean.</summary>
    public ReadOnlySpan<double> LowsIn(Block block) => In(block, _lows);

    public ReadOnlySpan<double> HighsIn(Block block) => In(block, _highs);

    private ReadOnlySpan<double> In(Block block, double[]? byValue)
    {
        if (byValue is null)
            return Column.MagnitudesIn(block);

        ReadOnlySpan<int> ids = block.Ids(Column.Index);
        double[] bounds = new double[ids.Length];
        for (int record = 0; record < ids.Length; record++)
            bounds[record] = Column.IndexOf(ids[record]) is >= 0 and int index ? byValue[index] : double.NaN;
        return bounds;
    }
}
