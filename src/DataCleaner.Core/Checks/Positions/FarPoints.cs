using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge.Geography;
using DataCleaner.Text;

namespace DataCleaner.Checks.Positions;

/// <summary>A rule of Outlier: finds a point that lies far from the others of its city, or of a state that has no outline.</summary>
internal sealed class FarPoints
{
    private const int FewestPoints = 5;
    private const double KilometresPerDegree = 111.2;

    // A point is far at ten times the distance within which most of the others lie, but no city is 100 km wide.
    private const double Spreads = 10,
        LeastKilometres = 100;

    private readonly Position _position;

    /// <summary>The city, and then the state and the country that tell it from its namesakes.</summary>
    private readonly Column[] _keys;
    private readonly Dictionary<long, Cluster> _clusters;

    private FarPoints(Position position, Column[] keys)
    {
        (_position, _keys) = (position, keys);
        Block sample = position.Latitude.Table.Sample;
        _clusters = Enumerable
            .Range(0, sample.Count)
            .Select(record =>
                (
                    Key: KeyOf(sample, record),
                    Latitude: position.Latitude.MagnitudesIn(sample)[record],
                    Longitude: position.Longitude.MagnitudesIn(sample)[record]
                )
            )
            .Where(point => point.Key != 0 && Whereabouts.IsPoint(point.Latitude, point.Longitude))
            .GroupBy(point => point.Key, point => (point.Latitude, point.Longitude))
            .Where(points => points.Count() >= FewestPoints)
            .ToDictionary(points => points.Key, points => Cluster.Of([.. points]));
    }

    public static RecordJudge? Learn(ColumnSet table) =>
        Position
            .In(table)
            .Select(position => KeysOf(position) is [_, ..] keys ? new FarPoints(position, keys) : null)
            .Where(rule => rule?._clusters.Count > 1)
            .Aggregate((RecordJudge?)null, (all, rule) => all + rule!.Judge);

    private static Column[] KeysOf(Position position)
    {
        Column[] Nearest(Func<Column, bool> test) =>
            [
                .. position
                    .Latitude.Table.All.Where(column => column.Type == FieldType.Text && test(column))
                    .OrderBy(column => Math.Abs(column.Index - position.Latitude.Index))
                    .Take(1),
            ];
        Column[] city = Nearest(column => FieldNames.HasWord(column.Name, "city", "town", "village", "municipality")),
            state = Nearest(column =>
                FieldSort.Of(column)?.Sort == ValueSort.State
                || FieldNames.HasWord(column.Name, ValueSort.State.NameWords)
            );
        bool hasOutlines = Array.Exists(position.Regions, regions => state.Contains(regions.Column));
        return city.Length == 0 && (state.Length == 0 || hasOutlines)
            ? []
            : [.. city, .. state, .. Nearest(column => FieldSort.Of(column)?.Sort == ValueSort.Country)];
    }

    /// <summary>0 if the record names no city.</summary>
    [MethodImpl(Inline)]
    private long KeyOf(Block block, int record)
    {
        long key = 0;
        foreach (Column column in _keys)
        {
            int index = column.IndexOf(block.Ids(column.Index)[record]);
            if (key == 0 && (index < 0 || !column.Values[index].IsReal))
                return 0;
            key = (key * 1_000_003) + index + 3;
        }
        return key;
    }

    private void Judge(Block block, Claims claims)
    {
        (Column north, Column east) = (_position.Latitude, _position.Longitude);
        ReadOnlySpan<double> latitudes = north.MagnitudesIn(block),
            longitudes = east.MagnitudesIn(block);
        for (int record = 0; record < block.Count; record++)
        {
            if (
                !Whereabouts.IsPoint(latitudes[record], longitudes[record])
                || !_clusters.TryGetValue(KeyOf(block, record), out Cluster? cluster)
            )
            {
                continue;
            }

            double kilometres = cluster.KilometresTo(latitudes[record], longitudes[record]);
            if (kilometres <= cluster.Limit || !claims.IsSound(record, north) || !claims.IsSound(record, east))
                continue;

            // With no state to tell them apart, the point may well be in a town of the same name.
            double odds = (double)cluster.Count / (_keys.Length > 1 ? FewestPoints - 2 : FewestPoints * 2);
            bool isLatitude =
                Math.Abs(latitudes[record] - cluster.Latitude) * KilometresPerDegree * Math.Sqrt(2) > kilometres;
            string reason =
                $"The point lies about {Visible.Number((long)Math.Round(kilometres / 10) * 10)} km from the others whose {_keys[0].Name} is {Phrases.Quoted(block.String(record, _keys[0].Index))}";
            claims.Add(
                record,
                isLatitude ? north : east,
                new(Math.Min(Evidence.Probable, Evidence.FromOdds(odds)), reason)
            );
        }
    }

    private sealed record Cluster(double Latitude, double Longitude, int Count)
    {
        private readonly double _narrowing = Math.Cos(Latitude * Math.PI / 180);

        public double Limit { get; private set; }

        public static Cluster Of((double Latitude, double Longitude)[] points)
        {
            double At(Func<(double Latitude, double Longitude), double> measure, double share) =>
                points.Select(measure).OrderBy(each => each).ElementAt((int)(share * (points.Length - 1)));
            var cluster = new Cluster(
                At(point => point.Latitude, 0.5),
                At(point => point.Longitude, 0.5),
                points.Length
            );
            cluster.Limit = Math.Max(
                LeastKilometres,
                Spreads * At(point => cluster.KilometresTo(point.Latitude, point.Longitude), 0.9)
            );
            return cluster;
        }

        /// <summary>On a flat map, which is close enough to tell near from far.</summary>
        [MethodImpl(Inline)]
        public double KilometresTo(double latitude, double longitude)
        {
            double north = latitude - Latitude,
                east = Math.Abs(longitude - Longitude);
            east = Math.Min(east, Math.Abs(360 - east)) * _narrowing;
            return Math.Sqrt((north * north) + (east * east)) * KilometresPerDegree;
        }
    }
}
