using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Positions;

/// <summary>How well a value would fit a field, from worst to best.</summary>
internal enum Fit
{
    /// <summary>It is of another type, sort or size than the field's values.</summary>
    Alien,

    /// <summary>It looks like them, but the field repeats a few values and this is not one.</summary>
    Rare,

    /// <summary>There is no evidence against it.</summary>
    Plausible,

    /// <summary>It is one of the field's values, or of its sort, or in its range.</summary>
    Typical,
}

/// <summary>Says how well a value fits one column, whichever field it is in now.</summary>
internal sealed class FieldFit
{
    // What a field has in no more than one cell of this many is foreign to it.
    private const int OneIn = 50;

    // A field is a list if so few of its cells have a value of their own.
    private const double MostSinglesOfList = 0.1;
    private const int FewestOfTypical = 3,
        LongestClosedList = 300,
        Pole = 90;

    private readonly long[] _cellsByClass = new long[4];
    private readonly FieldSort? _sort;
    private readonly List<ColumnValue> _probe;
    private readonly double _low = double.NaN,
        _high = double.NaN,
        _limit;

    public FieldFit(Column column)
    {
        (Column, _sort) = (column, FieldSort.Of(column));
        _limit = IsLatitude(column) ? Pole : double.PositiveInfinity;
        _probe = FieldSort.Probe(column);
        foreach (ColumnValue value in _probe)
            _cellsByClass[ClassOf(value)] += value.Count;

        // A twentieth at each end is left out, since those cells may be the misplaced ones.
        double[] sizes =
        [
            .. _probe
                .SelectMany(value => Enumerable.Repeat(value.Magnitude, (int)value.Count))
                .Where(size => !double.IsNaN(size))
                .OrderBy(size => size),
        ];
        if (column.Reader.IsOrdered && sizes.Length > 0)
            (_low, _high) = (sizes[(sizes.Length + 9) / 20], sizes[^(1 + ((sizes.Length + 9) / 20))]);
    }

    public Column Column { get; }

    /// <summary>Whether many of its values are typical of another field too, as with two answers on one scale.</summary>
    public bool SharesValuesWith(FieldFit other) =>
        _probe.Count(value => other.Of(value.Text) == Fit.Typical) * 4 > _probe.Count;

    /// <summary>Whether both fields hold many different words or names, so that a rare one says little about its place.</summary>
    public bool BothHaveManyValues(FieldFit other) => Math.Min(Column.Distinct, other.Column.Distinct) > LongestClosedList;

    /// <summary>Whether a value is what the field's name promises, whatever the field's other values are.</summary>
    public bool IsAsNamed(in ColumnValue value) =>
        FieldNames.WordsOf(Column.Name) is var words
        && Array.Find(ValueSort.All, sort => !sort.IsListed && sort.IsNamedBy(words)) is { } named
        && value.Count > 0
        && named.Fits(value.Span);

    public bool IsBeyondPole(in ColumnValue value) => Math.Abs(value.Magnitude) > _limit;

    /// <summary>For a value of another column.</summary>
    public Fit Of(ArraySegment<byte> text) =>
        OfOwn(
            Column.Find(text) is >= 0 and int index ? Column.Values[index] : Column.Describe(text) with { Count = 0 }
        );

    public Fit OfOwn(in ColumnValue value)
    {
        if (value.Has(Traits.Placeholder))
            return Fit.Plausible;
        if (_sort is not null)
        {
            return _sort.Fits(value) ? Fit.Typical
                : IsCommon(value) ? Fit.Plausible
                : Fit.Alien;
        }

        if (Column.Reader.IsOrdered)
        {
            return value.Fits ? OfSize(value.Magnitude)
                : IsCommon(value) ? Fit.Plausible
                : Fit.Alien;
        }

        if (Column.Type == FieldType.Boolean)
            return value.Fits ? Fit.Typical : Fit.Alien;

        bool isList = Column.SingleShare <= MostSinglesOfList;
        return isList
            && value.Count >= FewestOfTypical
            && (IsCommon(value) || value.Count * Column.Distinct * 10 >= Column.Real)
                ? Fit.Typical
            : _cellsByClass[ClassOf(value)] <= 1 || (value.Span.IndexOf((byte)'@') > 0 && !Column.IsFreeText)
                ? Fit.Alien
            : isList && (value.Count < FewestOfTypical || value.Count * OneIn * 10 < Column.Real) ? Fit.Rare
            : Fit.Plausible;
    }

    /// <summary>A number is alien if it lies further from the usual range than that range is wide.</summary>
    [MethodImpl(Inline)]
    public Fit OfSize(double size) =>
        Math.Abs(size) > _limit ? Fit.Alien
        : Math.Max(_low - size, size - _high) is var outside && outside <= (_high - _low) / 4 ? Fit.Typical
        : outside > _high - _low ? Fit.Alien
        : Fit.Plausible;

    private static bool IsLatitude(Column column) =>
        column.Reader.IsNumeric
        && CoordinatePairs.IsLatitude(column.Name)
        && column.Magnitudes.CountBetween(-Pole, Pole) * 2 > column.Real;

    /// <summary>Digits, letters, both or neither.</summary>
    private static int ClassOf(in ColumnValue value) =>
        (value.Has(Traits.Digit) ? 1 : 0) + (value.Has(Traits.Letter) ? 2 : 0);

    private bool IsCommon(in ColumnValue value) => value.Count >= FewestOfTypical && value.Count * OneIn > Column.Real;
}
