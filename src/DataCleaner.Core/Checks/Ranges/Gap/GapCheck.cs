
using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Ranges.Gap;

internal sealed class GapCheck : CellCheck
{
    private const int FewestPlaces = 20,
        MostPlaces = 1 << 28;

    // With more holes than one in so many steps, or than so many in all, values are deleted or skipped as a rule.
    private const int StepsPerHole = 100,
        MostHoles = 10;

    // A longer jump starts a new series.
    private const double LongestHole = 0.25;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Gap, "Gaps in a series", Harm.WrongAnswer)
        {
            Finds = "The value after a hole in an otherwise unbroken series of ids or dates",
            Why = "Records may have been lost.",
        };

    public override (string One, string Several) Verb => ("comes after a gap", "come after a gap");

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table => table.Columns.All.Select(Learn).Aggregate((RecordJudge?)null, (all, judge) => all + judge);

    private static RecordJudge? Learn(Column column)
    {
        if (column.Distinct < FewestPlaces || Series.Of(column) is not { } series)
            return null;

        if (SpanOf(column, series) is not var (start, length))
            return null;


        var places = new TakenPlaces(start, length);

        for (int index = 0; index < column.HeldCount; index++)
        {
            if (column.Values[index].Count > 0)
                places.Take(series.PlaceOf(column.Values[index]), column.Values[index].Count);
        }
        if (!column.IsComplete)
        {
            column.Table.Store.Scan(block =>
                series.LoosePlacesIn(column, block) is var loose ? () => places.TakeEach(loose) : null

            );
        }

        (Dictionary<double, int> holes, int taken) = places.Holes(series.SmallestHole, MostHoles);
        if (taken < FewestPlaces || holes.Count > Math.Min(MostHoles, Math.Max(1, taken / StepsPerHole)))
            return null;

        // A cell that is empty, garbled or a repeat may be the one that belongs in a hole.
        long perPlace = (long)Math.Round((double)places.Cells / taken),
            strays = column.Table.RecordCount - (perPlace == 1 ? taken : places.Cells);

        // Events may skip a day. In a series, each place has about as many records as the others.
        bool isRegular = perPlace == 1 || column.Values.Count(value => value.Count == perPlace) * 2 > taken;
        Dictionary<double, Claim> claims = holes
            .Where(hole => hole.Value * perPlace > strays && hole.Value <= LongestHole * taken)
            .ToDictionary(
                hole => hole.Key,
                hole => new Claim(
                    isRegular ? Evidence.Possible : Evidence.Doubtful,
                    $"The series skips {Visible.Count(hole.Value, series.Noun)} before it, and has {Visible.Count(holes.Count, "gap")} in {Visible.Count(taken, series.Noun)}"
                )
            );
        return claims.Count == 0 ? (_, _) => { } : (block, found) => Judge(column, series, claims, block, found);
    }

    /// <summary>The places to look at, or null if the values are too sparse for a series. Stray values lie outside.</summary>
    private static (double Start, int Length)? SpanOf(Column column, Series series)
    {
        Block sample = column.Table.Sample;
        var places = Magnitudes.Of(
            Enumerable
                .Range(0, Trial.SizeFor(column.Table))
                .Select(record => series.PlaceOf(column.ValueAt(sample, record)))
        );
        if (places.Total < FewestPlaces)
            return null;

        (double low, double high) = (places.At(places.Total / 10), places.At(places.Total * 9 / 10));

        return high - low > column.Distinct * (1 + LongestHole) || 3 * (high - low) >= MostPlaces
            ? null
            : (Math.Floor(low - (high - low)), (int)(3 * (high - low)) + 1);
    }

    private static void Judge(
        Column column,
        Series series,
        Dictionary<double, Claim> afterHoles,
        Block block,
        Claims claims
    )
    {
        ReadOnlySpan<int> ids = block.Ids(column.Index);
        for (int record = 0; record < ids.Length; record++)
        {
            // Where many records share a date, only the first is reported.
            bool isFirst =
                ids[record] < 0 || column.Stored.Dictionary.FirstRecordOf(ids[record]) == block.FirstRecord + record;

            // The reported cell before it may be the one that belongs in the hole.
            if (
                isFirst
                && (record == 0 || claims.IsSound(record - 1, column))
                && afterHoles.TryGetValue(series.PlaceOf(column.ValueAt(block, record)), out Claim? claim)
            )
            {
                claims.Add(record, column, claim);
            }
        }
    }
}
