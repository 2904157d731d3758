using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Geography;
using DataCleaner.Text;

namespace DataCleaner.Checks.Positions;

internal sealed class WrongPlaceCheck : CellCheck
{
    public override CheckInfo Info { get; } =
        new(AuditCheck.WrongPlace, "Places that disagree", Harm.WrongAnswer)
        {
            Finds =
                "Coordinates far outside the record's country or state; a state that is not in the record's country",
            Why = "A map and a count by country would put the record in different places.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("is in the wrong place", "are in the wrong place");

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table =>
            Position
                .In(table.Columns)
                .Where(position => position.Regions.Length > 0)
                .Aggregate(
                    ForeignStates.Learn(table.Columns),
                    (all, position) => all + ((block, claims) => Judge(position, block, claims))
                );

    private static void Judge(Position position, Block block, Claims claims)
    {
        ReadOnlySpan<double> latitudes = position.Latitude.MagnitudesIn(block),
            longitudes = position.Longitude.MagnitudesIn(block);
        for (int record = 0; record < block.Count; record++)
        {
            (double latitude, double longitude) = (latitudes[record], longitudes[record]);
            if (
                Whereabouts.IsPoint(latitude, longitude)
                && position.NarrowestAt(block, record) is var (regions, region)
                && region.Outline.IsFarFrom(latitude, longitude)
            )
            {
                Report(position, regions, block, record, claims);
            }
        }
    }

    private static void Report(Position position, RegionColumn regions, Block block, int record, Claims claims)
    {
        (Column north, Column east) = (position.Latitude, position.Longitude);
        bool IsTaken(Column column) =>
            claims.On(record, column) is { IsReportable: true } held && held.Source!.Rank < claims.Judge.Rank;
        if (IsTaken(north) || IsTaken(east))
            return;

        (double latitude, double longitude) = (north.MagnitudesIn(block)[record], east.MagnitudesIn(block)[record]);
        (string name, string country, Outline outline) = regions.At(block, record)!;
        Country? land = Whereabouts.LandAt(latitude, longitude);
        double kilometres = outline.KilometresOutside(latitude, longitude);
        string reason =
            $"The point lies about {Visible.Number((long)Math.Round(kilometres / 10) * 10)} km outside {name}"
            + (
                land is null ? ", at sea"
                : land.Alpha2 == country ? ""
                : $", in {land.Name}"
            );

        (string across, string along) = (
            north.ValueAt(block, record).ToString(),
            east.ValueAt(block, record).ToString()
        );
        (double Latitude, double Longitude, string Cure, (Column, string)[] Cells)[] mends =
        [
            (latitude, -longitude, "the other sign", [(east, Negated(along))]),
            (-latitude, longitude, "the other sign", [(north, Negated(across))]),
            (-latitude, -longitude, "both signs changed", [(north, Negated(across)), (east, Negated(along))]),
            (longitude, latitude, "latitude and longitude swapped", [(north, along), (east, across)]),
        ];

        // If the point is in another of the table's countries, it may be the country that is wrong.
        if (
            Array.FindAll(mends, mend => outline.IsNear(mend.Latitude, mend.Longitude)) is [var only]
            && !(land is not null && regions.Has(land))
        )
        {
            // A point just across a border may as well be inexact.
            var claim = new Claim(
                kilometres > 10 * Whereabouts.BorderKilometres ? Evidence.Sure : Evidence.Probable,
                $"{reason}. With {only.Cure}, it is inside"
            );
            if (only.Cells is [var (column, value)])
                claims.Add(record, column, claim with { Candidate = value });
            else
                Move.Claim(claims, record, only.Cells, claim);
            return;
        }

        // The open sea may hold an islet that the outlines lack.
        bool isLatitude =
            !claims.IsSound(record, north)
            || (
                claims.IsSound(record, east)
                && !IsAnywhere(other => outline.Contains(latitude, other))
                && IsAnywhere(other => outline.Contains(other, longitude))
            );
        claims.Add(record, isLatitude ? north : east, new(land is null ? Evidence.Possible : Evidence.Likely, reason));
    }

    /// <summary>Tries each quarter of a degree, to tell which coordinate could be right.</summary>
    private static bool IsAnywhere(Func<double, bool> isInside) =>
        Enumerable.Range(-720, 1440).Any(quarter => isInside(quarter / 4.0));

    private static string Negated(string number) =>
        number[0] is '-' or '\u2212' ? number[1..] : "-" + number.TrimStart('+');
}
