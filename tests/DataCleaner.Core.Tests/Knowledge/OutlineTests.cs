using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Geography;

namespace DataCleaner.Tests;

public class OutlineTests
{
    [Theory]
    [InlineData(48.86, 2.35, "FR")]
    [InlineData(-23.7, 133.88, "AU")]
    [InlineData(-29.5, 28.2, "LS")] // A hole in South Africa.
    [InlineData(4.0, -53.0, "GF")]
    [InlineData(18.2, -66.5, "PR")]
    [InlineData(9.56, 44.06, "SO")]
    [InlineData(67.0, -177.0, "RU")]
    [InlineData(67.0, 183.0, "RU")]
    [InlineData(67.0, 180.0, "RU")]
    [InlineData(-85.0, 10.0, "AQ")]
    [InlineData(0.0, 0.0, null)]
    [InlineData(95.0, 10.0, null)]
    [InlineData(double.NaN, 10.0, null)]
    public void A_point_is_in_its_country(double latitude, double longitude, string? expected) =>
        Assert.Equal(expected, Outline.CountryAt(latitude, longitude)?.Alpha2);

    [Theory]
    [InlineData("CL", -27.12, -109.35)] // Easter Island
    [InlineData("EC", -0.74, -90.31)] // Galápagos
    [InlineData("US", 52.88, 173.0)] // Attu
    [InlineData("US", 13.45, 144.78)] // Guam
    [InlineData("FR", -21.1, 55.5)] // Réunion
    [InlineData("RE", -21.1, 55.5)]
    [InlineData("DK", 72.0, -40.0)] // Greenland
    [InlineData("SH", -37.07, -12.31)] // Tristan da Cunha
    [InlineData("PN", -25.07, -130.1)]
    [InlineData("TV", -8.52, 179.2)]
    [InlineData("MV", 4.17, 73.51)]
    [InlineData("SJ", 70.93, -8.7)] // Jan Mayen
    [InlineData("VA", 41.9, 12.45)]
    [InlineData("UA", 44.95, 34.1)] // Crimea
    [InlineData("EH", 23.7, -15.0)]
    [InlineData("MA", 23.7, -15.0)]
    [InlineData("SU", 50.45, 30.52)]
    public void Islands_and_other_parts_count(string country, double latitude, double longitude) =>
        Assert.True(Of(country).IsWithin(latitude, longitude, 10));

    [Theory]
    [InlineData("ZA", -29.5, 28.2, 60, 95)] // From the middle of Lesotho.
    [InlineData("GH", 0.0, 0.0, 550, 590)] // Cape Three Points is at 4.74 N, 2.09 W.
    [InlineData("GB", 48.86, 2.35, 230, 260)] // From Paris to Dungeness.
    [InlineData("TV", -9.38, -179.5, 55, 85)] // Across the antimeridian to Nukulaelae, at 179.85 E.
    [InlineData("DE", -52.52, 13.4, 11_000, 11_200)]
    public void The_distance_outside_is_about_right(
        string country,
        double latitude,
        double longitude,
        double least,
        double most
    )
    {
        Assert.InRange(Of(country).KilometresOutside(latitude, longitude), least, most);
        Assert.False(Of(country).Contains(latitude, longitude));
        Assert.False(Of(country).IsWithin(latitude, longitude, least));
        Assert.True(Of(country).IsWithin(latitude, longitude, most));
    }

    [Fact]
    public void A_point_at_sea_belongs_to_the_nearest_country_within_the_limit()
    {
        Assert.Null(Outline.CountryAt(0, 0, 500));
        Assert.Equal("GH", Outline.CountryAt(0, 0, 2000).Alpha2);
    }

    [Fact]
    public void An_impossible_point_is_infinitely_far() =>
        Assert.Equal(double.PositiveInfinity, Of("NO").KilometresOutside(95, 10));

    [Fact]
    public void Every_country_has_an_outline() =>
        Assert.All(Country.All, country => Assert.InRange(Outline.Of(country).KilometresOutside(0, 0), 500, 20_020));

    [Theory]
    [InlineData("US-WI", 43.07, -89.4, true)]
    [InlineData("US-MN", 43.07, -89.4, false)]
    [InlineData("US-PR", 18.2, -66.5, true)]
    [InlineData("CA-AB", 53.55, -113.49, true)]
    [InlineData("AU-NT", -23.7, 133.88, true)]
    [InlineData("DE-BY", 48.14, 11.58, null)]
    public void States_of_three_countries_have_outlines(
        string code,
        double latitude,
        double longitude,
        bool? expected
    ) => Assert.Equal(expected, Outline.Of(Subdivision.Find(code)[0].Item)?.Contains(latitude, longitude));

    [Fact]
    public void The_distance_changes_no_faster_than_the_point_moves()
    {
        var random = new Random(1);
        foreach (Outline outline in new[] { Of("ID"), Of("FJ"), Of("NZ") })
        {
            for (int trial = 0; trial < 3000; trial++)
            {
                double latitude = -50 + (60 * random.NextDouble()),
                    longitude = 90 + (100 * random.NextDouble()),
                    here = outline.KilometresOutside(latitude, longitude);

                // A twentieth of a degree is 5.6 km. Farther off, the nearest point is not always the one found.
                if (here < 500)
                    Assert.InRange(outline.KilometresOutside(latitude + 0.05, longitude) - here, -10, 10);
            }
        }
    }

    private static Outline Of(string country) => Outline.Of(Country.FromCode(country));
}
