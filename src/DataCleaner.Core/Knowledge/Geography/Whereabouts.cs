using DataCleaner.Knowledge.Codes;

namespace DataCleaner.Knowledge.Geography;

/// <summary>Whether a point can belong to a country or state, allowing for coarse outlines and for work at sea.</summary>
internal static class Whereabouts
{
    /// <summary>More than the error of the outlines, and of a position that was rounded to a tenth of a degree.</summary>
    public const double BorderKilometres = 25;

    /// <summary>The 200 nautical miles of an exclusive economic zone.</summary>
    private const double SeaKilometres = 370;

    private static readonly Lazy<Outline[]> States = new(() =>

        [
            .. Subdivision
                .All.Where(state => state.CountryCode is "US" or "CA")
                .Select(state => Outline.Of(state))
                .OfType<Outline>(),
        ]
    );

    /// <summary>False for an empty cell, a value out of range, and 0, 0, which usually means no position.</summary>
    [MethodImpl(Inline)]
    public static bool IsPoint(double latitude, double longitude) =>
        Math.Abs(latitude) <= 90 && longitude is >= -180 and <= 360 && (latitude != 0 || longitude != 0);

    public static bool IsNear(this Outline outline, double latitude, double longitude) =>
        outline.IsWithin(latitude, longitude, BorderKilometres);

    public static bool IsFarFrom(this Outline outline, double latitude, double longitude) =>
        !outline.IsNear(latitude, longitude)
        && (LandAt(latitude, longitude) is not null || !outline.IsWithin(latitude, longitude, SeaKilometres));

    /// <summary>Null at sea, and on the Great Lakes, which are in a country's outline but in no state's.</summary>
    public static Country? LandAt(double latitude, double longitude) =>
        Outline.CountryAt(latitude, longitude) is { } country
        && (
            country.Alpha2 is not ("US" or "CA")
            || Array.Exists(States.Value, state => state.Contains(latitude, longitude))
        )
            ? country
            : null;
}
