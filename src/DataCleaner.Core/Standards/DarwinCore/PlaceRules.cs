using System.Buffers.Text;
using System.Collections.Concurrent;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Geography;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;
using static DataCleaner.Standards.DarwinCore.Term;

namespace DataCleaner.Standards.DarwinCore;

/// <summary>Coordinates, elevations and depths.</summary>
internal static class PlaceRules
{
    /// <summary>
    /// The country outlines are coarse, so this rule is only a hint. It runs only if the user names it.
    /// </summary>
    public const string CountryRule = "VALIDATION_COORDINATESCOUNTRYCODE_CONSISTENT";

    private static readonly ConcurrentDictionary<int, Outline?> Outlines = new();

    public static IEnumerable<TermRule> All =>
        [
            InRange("VALIDATION_DECIMALLATITUDE_INRANGE", DecimalLatitude, -90, 90),
            InRange("VALIDATION_DECIMALLONGITUDE_INRANGE", DecimalLongitude, -180, 180),
            new(
                "VALIDATION_COORDINATES_NOTZERO",
                DecimalLatitude,
                "Latitude and longitude are both 0.",
                record => record.Number(DecimalLatitude)?.Sign == 0 && record.Number(DecimalLongitude)?.Sign == 0
            ),
            new(CountryRule, CountryCode, "The coordinates lie far outside this country.", IsAbroad),
            InRange("VALIDATION_COORDINATEUNCERTAINTY_INRANGE", CoordinateUncertaintyInMeters, 1, 20_037_509),
            InRange("VALIDATION_MINELEVATION_INRANGE", MinimumElevationInMeters, -430, 8850),
            InRange("VALIDATION_MAXELEVATION_INRANGE", MaximumElevationInMeters, -430, 8850),
            new(
                "VALIDATION_MINELEVATION_LESSTHAN_MAXELEVATION",
                MinimumElevationInMeters,
                "Is greater than the maximum elevation.",
                record => IsOver(record.Number(MinimumElevationInMeters), record.Number(MaximumElevationInMeters))
            ),
            DepthInRange("VALIDATION_MINDEPTH_INRANGE", MinimumDepthInMeters),
            DepthInRange("VALIDATION_MAXDEPTH_INRANGE", MaximumDepthInMeters),
            new(
                "VALIDATION_MINDEPTH_LESSTHAN_MAXDEPTH",
                MinimumDepthInMeters,
                "Is greater than the maximum depth.",
                record =>
                    record.Number(MaximumDepthInMeters)?.Sign >= 0
                    && IsOver(record.Number(MinimumDepthInMeters), record.Number(MaximumDepthInMeters))
            ),
        ];

    /// <summary>A code or a position that another rule rejects is skipped here.</summary>
    private static bool IsAbroad(DarwinCoreRecord record)
    {
        double Degrees(Term term) =>
            record.Number(term) is not null
            && Utf8Parser.TryParse(Blanks.Trim(record.Text(term)), out double degrees, out _)
                ? degrees
                : double.NaN;
        (double latitude, double longitude) = (Degrees(DecimalLatitude), Degrees(DecimalLongitude));
        return Whereabouts.IsPoint(latitude, longitude)
            && longitude <= 180
            && record.Text(CountryCode) is [var first, var second]
            && Outlines.GetOrAdd((first << 8) | second, OutlineOf)?.IsFarFrom(latitude, longitude) == true;
    }

    private static Outline? OutlineOf(int letters) =>
        Country.FromCode($"{(char)(letters >> 8)}{(char)(letters & 0xFF)}") is { IsFormer: false } country
            ? Outline.Of(country)
            : null;

    private static TermRule InRange(string name, Term term, int least, int most)
    {
        (ExactNumber low, ExactNumber high) = (ExactNumber.Of(least), ExactNumber.Of(most));
        return new(
            name,
            term,
            $"Is not between {Visible.Number(least)} and {Visible.Number(most)}.",
            record => record.Number(term) is { } number && (number.CompareTo(low) < 0 || number.CompareTo(high) > 0)
        );
    }

    // TDWG's test skips a depth under 0.
    private static TermRule DepthInRange(string name, Term term) =>
        new(name, term, "Is over 11,000.", record => IsOver(record.Number(term), ExactNumber.Of(11_000)));

    private static bool IsOver(ExactNumber? number, ExactNumber? limit) =>
        limit is { } most && number?.CompareTo(most) > 0;
}
