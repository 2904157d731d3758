using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Knowledge.Geography;

namespace DataCleaner.Checks.Positions;

/// <summary>A latitude and a longitude, with the fields that name the state and the country in which they lie.</summary>
internal sealed class Position
{
    // If fewer points lie in a field's regions, it is about something else, such as where a ship is registered.
    private const double LeastInside = 0.8;
    private const int MostSampled = 500,
        MostCandidates = 4,
        MostPairs = 8;

    private Position(Column latitude, Column longitude)
    {
        (Latitude, Longitude) = (latitude, longitude);
        Regions = [.. ((RegionColumn?[])[BestOf(ValueSort.State), BestOf(ValueSort.Country)]).OfType<RegionColumn>()];
    }

    public Column Latitude { get; }

    public Column Longitude { get; }

    /// <summary>The state comes before the country.</summary>
    public RegionColumn[] Regions { get; }

    public static Position[] In(ColumnSet table) =>
        table.Shared<Position[]>(_ =>
            [
                .. CoordinatePairs
                    .Of(table)
                    .Where(pair => pair.Latitude.Reader.IsNumeric && pair.Longitude.Reader.IsNumeric)
                    .Take(MostPairs)
                    .Select(pair => new Position(pair.Latitude, pair.Longitude)),
            ]
        );

    public bool Has(Column column) => column == Latitude || column == Longitude;

    /// <summary>The record's state, or else its country. A code such as WA means another state in another country.</summary>
    [MethodImpl(Inline)]
    public (RegionColumn Regions, Region Region)? NarrowestAt(Block block, int record)
    {
        (RegionColumn, Region Region)? found = null;
        for (int at = Regions.Length - 1; at >= 0; at--)
        {
            if (
                Regions[at].At(block, record) is { } region
                && (found is null || found.Value.Region.Country == region.Country)
            )
            {
                found = (Regions[at], region);
            }
        }
        return found;
    }

    public bool IsInItsPlace(Block block, int record) =>
        NarrowestAt(block, record)
            ?.Region.Outline.IsNear(Latitude.MagnitudesIn(block)[record], Longitude.MagnitudesIn(block)[record])
        == true;

    private RegionColumn? BestOf(ValueSort sort) =>
        FieldSort
            .Holding(sort, Latitude.Table)
            .OrderBy(column => Math.Abs(column.Index - Latitude.Index))
            .Take(MostCandidates)
            .Select(column => new RegionColumn(column))
            .Select(regions => (Regions: regions, Share: ShareInside(regions)))
            .Where(each => each.Share >= LeastInside)
            .OrderByDescending(each => each.Share)
            .FirstOrDefault()
            .Regions;

    private double ShareInside(RegionColumn regions)
    {
        Block sample = Latitude.Table.Sample;
        ReadOnlySpan<double> latitudes = Latitude.MagnitudesIn(sample),
            longitudes = Longitude.MagnitudesIn(sample);
        (int judged, int inside) = (0, 0);
        for (int record = 0; record < sample.Count; record += (sample.Count / MostSampled) + 1)
        {
            if (
                !Whereabouts.IsPoint(latitudes[record], longitudes[record])
                || regions.At(sample, record) is not { } region
            )
            {
                continue;
            }

            judged++;
            inside += region.Outline.IsFarFrom(latitudes[record], longitudes[record]) ? 0 : 1;
        }
        return (double)inside / Math.Max(1, judged);
    }
}
