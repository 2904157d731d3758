using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Knowledge.Geography;

namespace DataCleaner.Checks.Positions;

/// <summary>
/// Finds swapped and shifted cells. It starts from the strays: values that do not fit their own field, but are typical
/// of one nearby. Most tables have few or none.
/// </summary>
internal sealed class MovedCells
{
    /// <summary>Fewer values do not show what is usual in a field.</summary>
    public const int FewestValues = 10;

    // How many fields apart two swapped cells may be, and how far a run may have been shifted.
    private const int Reach = 4,
        LongestShift = 2;

    // A field with more strays than this share has mixed contents, or shares its values with its neighbour.
    private const double MostStrays = 0.05;

    // An empty cell is itself odd in a field that is filled this often.
    private const double NearlyFull = 0.9;

    private readonly ColumnSet _table;
    private readonly FieldFit?[] _fits;
    private readonly Strays?[] _strays;

    private MovedCells(ColumnSet table)
    {
        _table = table;
        _fits = table.Store.ForEachColumn(index =>
            table.All[index].Real >= FewestValues ? new FieldFit(table.All[index]) : null
        );
        _strays = table.Store.ForEachColumn(FindStrays);
    }

    public static RecordJudge? Learn(ColumnSet table) =>
        new MovedCells(table) is var moved && Array.Exists(moved._strays, strays => strays is not null)
            ? moved.Judge
            : null;

    public static bool IsNearlyFull(Column column) => column.Filled >= NearlyFull * column.Table.RecordCount;

    private IEnumerable<int> Around(int column) =>
        Enumerable
            .Range(1, Reach)
            .SelectMany(step => (int[])[column + step, column - step])
            .Where(other => FitAt(other) is not null);

    private FieldFit? FitAt(int column) => (uint)column < (uint)_fits.Length ? _fits[column] : null;

    private Strays? FindStrays(int index)
    {
        if (_fits[index] is not { Column: var column } fit)
            return null;

        FieldFit[] neighbours = [.. Around(index).Select(other => _fits[other]!)];
        (bool[]? held, bool hasLoose, long cells) = (null, false, 0);
        for (int at = 0; at < column.Values.Length; at++)
        {
            ref ColumnValue value = ref column.Values[at];
            if (
                value.Count == 0
                || fit.OfOwn(value) > Fit.Rare
                || !(fit.IsBeyondPole(value) || IsTypicalOfAny(neighbours, value.Text))
            )
            {
                continue;
            }
            if ((cells += value.Count) > Math.Max(2, MostStrays * column.Real))
                return null;

            if (at < column.HeldCount)
                (held ??= new bool[column.HeldCount])[at] = true;
            else
                hasLoose = true;
        }

        // Coordinates are read in any case, so even those that the sample lacks can be looked at.
        hasLoose |= !column.IsComplete && column.Reader.IsNumeric && CoordinatePairs.IsLatitude(column.Name);
        return held is null && !hasLoose ? null : new(held, hasLoose);
    }

    private static bool IsTypicalOfAny(FieldFit[] fits, ArraySegment<byte> text) =>
        Array.Exists(fits, fit => fit.Of(text) == Fit.Typical);

    [MethodImpl(Hot)]
    private void Judge(Block block, Claims claims)
    {
        var moved = new HashSet<int>();
        for (int index = 0; index < _strays.Length; index++)
        {
            if (_strays[index] is not var (held, hasLoose))
                continue;

            (FieldFit fit, Column column) = (_fits[index]!, _table.All[index]);
            ReadOnlySpan<int> ids = block.Ids(index);
            ReadOnlySpan<double> sizes = hasLoose && column.Reader.IsOrdered ? column.MagnitudesIn(block) : [];
            for (int record = 0; record < ids.Length; record++)
            {
                bool isStray = column.IndexOf(ids[record]) is >= 0 and int at
                    ? held is not null && held[at]
                    : hasLoose
                        && ids[record] == Block.Loose
                        && (sizes.IsEmpty || double.IsNaN(sizes[record]) || fit.OfSize(sizes[record]) == Fit.Alien);
                if (isStray && !moved.Contains(record) && new Row(this, block, record, claims).Mend(index))
                    moved.Add(record);
            }
        }
    }

    /// <param name="Held">By index in the column's values.</param>
    private sealed record Strays(bool[]? Held, bool HasLoose);

    /// <summary>One record, and the moves that would make its cells fit.</summary>
    private sealed class Row(MovedCells cells, Block block, int record, Claims claims)
    {
        /// <summary>A record with surplus values is broken, which another check reports.</summary>
        public bool Mend(int stray)
        {
            if (IsEmpty(stray) || Own(stray) > Fit.Rare || block.LooseText(record, cells._fits.Length).Count > 0)
                return false;

            for (int distance = 1; distance <= LongestShift; distance++)
            {
                if (Shift(stray, -distance) || Shift(stray, distance))
                    return true;
            }
            return cells.Around(stray).Any(other => Swap(stray, other));
        }

        private Column ColumnAt(int index) => cells._table.All[index];

        private ColumnValue ValueAt(int index) => ColumnAt(index).ValueAt(block, record);

        private bool IsEmpty(int index) => ValueAt(index).Count == 0;

        private Fit Own(int index) => cells.FitAt(index)?.OfOwn(ValueAt(index)) ?? Fit.Plausible;

        private Fit In(int from, int to) =>
            cells.FitAt(to)?.Of(ValueAt(from).Text) ?? ((uint)to < (uint)cells._fits.Length ? Fit.Rare : Fit.Alien);

        /// <summary>Whether a value fits two steps better in another field, since one step is often chance.</summary>
        private bool Belongs(int from, int to) =>
            !IsEmpty(from) && Own(from) is <= Fit.Rare and var own && In(from, to) - own >= 2;

        /// <summary>A number of unusual size is far more often right than a value of another type.</summary>
        private bool IsOnlySize(int index) => ColumnAt(index).Reader.IsOrdered && ValueAt(index).Fits;

        private bool IsInRegion(double latitude, double longitude, Column longitudes) =>
            Whereabouts.IsPoint(latitude, longitude)
            && Array.Find(Position.In(cells._table), each => each.Longitude == longitudes)?.NarrowestAt(block, record)
                is var (_, region)
            && region.Outline.IsNear(latitude, longitude);

        private bool Swap(int one, int other)
        {
            // A latitude beyond the pole needs no odd longitude, if the swap puts the point in the record's country.
            bool isTurned =
                cells._fits[one]!.IsBeyondPole(ValueAt(one))
                && IsInRegion(ValueAt(other).Magnitude, ValueAt(one).Magnitude, ColumnAt(other));
            if (
                !(isTurned || (Belongs(one, other) && Belongs(other, one)))
                || (
                    Own(one) == Fit.Rare
                    && Own(other) == Fit.Rare
                    && (cells._fits[one]!, cells._fits[other]!) is var (ours, theirs)
                    && (ours.SharesValuesWith(theirs) || ours.BothHaveManyValues(theirs))
                )
            )
            {
                return false;
            }

            (Column first, Column second) = (ColumnAt(one), ColumnAt(other));
            double confidence = Own(one) == Fit.Alien && Own(other) == Fit.Alien ? Evidence.Sure : Evidence.Likely;
            if (IsOnlySize(one) && IsOnlySize(other))
            {
                // Two shares of one whole, such as the votes of two parties, may rightly change places.
                Position? position = Array.Find(Position.In(cells._table), each => each.Has(first) && each.Has(second));
                if (position?.IsInItsPlace(block, record) == true)
                    return false;
                confidence = position is null ? Evidence.Doubtful : Evidence.Sure;
            }

            var claim = new Claim(confidence, $"The values of {first.Name} and {second.Name} each fit the other field");
            Move.Claim(claims, record, [(first, ValueAt(other).ToString()), (second, ValueAt(one).ToString())], claim);
            return claim.IsReportable;
        }

        /// <summary>
        /// Tries moving a run of values by a step. The run must end at an empty cell, or a value would be lost. Where a
        /// stray is what its field is named for, it is the other records that have moved.
        /// </summary>
        private bool Shift(int stray, int step)
        {
            if (!Belongs(stray, stray + step))
                return false;

            int way = Math.Sign(step),
                first = stray,
                last = stray;
            while (cells.FitAt(first - way) is not null && Belongs(first - way, first - way + step))
                first -= way;
            while (
                !HasRoom(last, step)
                && (uint)(last + way + step) < (uint)cells._fits.Length
                && MayMove(last + way, step)
            )
            {
                last += way;
            }

            var run = new List<int>();
            var strays = new List<int>();
            for (int index = first; index != last + way; index += way)
            {
                run.Add(index);
                if (Belongs(index, index + step) && !IsOnlySize(index))
                    strays.Add(index);
            }

            // A value that is merely plausible elsewhere counts half. One stray is enough only beside a field that is seldom empty.
            int typical = strays.Count(index => In(index, index + step) == Fit.Typical);
            bool hasRoom = HasRoom(last, step),
                isAlone = run.Count == 1 && hasRoom && typical == 1 && IsNearlyFull(ColumnAt(stray + step));
            if (
                !strays.Exists(index => Own(index) == Fit.Alien)
                || typical == 0
                || run.Exists(index => cells.FitAt(index)?.IsAsNamed(ValueAt(index)) == true && Own(index) <= Fit.Rare)
                || (!isAlone && strays.Count + typical < 4)
            )
            {
                return false;
            }

            string reason =
                $"The {(run.Count == 1 ? $"value of {ColumnAt(first).Name} fits" : $"values from {ColumnAt(Math.Min(first, last)).Name} to {ColumnAt(Math.Max(first, last)).Name} fit")} "
                + $"{(step == way ? "one field" : "two fields")} to the {(way > 0 ? "right" : "left")}";
            if (!hasRoom || typical < 2)
            {
                foreach (int index in strays)
                    claims.Add(record, ColumnAt(index), new(typical < 2 ? Evidence.Possible : Evidence.Likely, reason));
                return true;
            }

            var changes = new List<(Column, string)>();
            for (int index = first; index != last + step + way; index += way)
            {
                string value = run.Contains(index - step) ? ValueAt(index - step).ToString() : "";
                if (value != ValueAt(index).ToString())
                    changes.Add((ColumnAt(index), value));
            }
            Move.Claim(claims, record, changes, new(Evidence.Likely, reason));
            return true;
        }

        /// <summary>A value that is typical of its present field must be typical of its new field too.</summary>
        private bool MayMove(int index, int step) =>
            IsEmpty(index) || In(index, index + step) >= (Own(index) == Fit.Typical ? Fit.Typical : Fit.Rare);

        /// <summary>Whether the cells that the end of a run would move into are empty.</summary>
        private bool HasRoom(int last, int step) => IsEmpty(last + Math.Sign(step)) && IsEmpty(last + step);
    }
}
