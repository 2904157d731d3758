using System.Text.RegularExpressions;
using DataCleaner.Knowledge.Codes;

namespace DataCleaner.Tests;

public class CodesTests
{
    [Theory]
    [InlineData("New Zealand", "NZL Name")]
    [InlineData(" nz ", "NZL Alpha2")]
    [InlineData("USA", "USA Alpha3")]
    [InlineData("U.S.A.", "USA Abbreviation")]
    [InlineData("UK", "GBR Abbreviation")]
    [InlineData("036", "AUS Numeric")]
    [InlineData("36", "AUS Numeric")]
    [InlineData("Ivory Coast", "CIV OtherName")]
    [InlineData("Cote d'Ivoire", "CIV Name")]
    [InlineData("Trinidad & Tobago", "TTO Name")]
    [InlineData("Saint Lucia", "LCA OtherName")]
    [InlineData("The Netherlands", "NLD Name")]
    [InlineData("Philippines (the)", "PHL Name")]
    [InlineData("United States of America", "USA FormalName")]
    [InlineData("Bolivia (Plurinational State of)", "BOL FormalName")]
    [InlineData("Deutschland", "DEU ForeignName")]
    [InlineData("РОССИЯ", "RUS ForeignName")]
    [InlineData("Swaziland", "SWZ FormerName")]
    [InlineData("ZR", "COD RetiredCode")]
    [InlineData("EL", "GRC OtherCode")]
    [InlineData("Scotland", "GBR Part")]
    [InlineData("Korea", "PRK OtherName, KOR OtherName")]
    [InlineData("CS", "SCG Alpha2, CSK Alpha2")]
    [InlineData("N/A", "")]
    [InlineData("-36", "")]
    [InlineData("ZZ", "")]
    [InlineData("EU", "")]
    [InlineData("Germny", "")]
    [InlineData("", "")]
    public void A_country_is_found_in_each_form(string text, string expected) =>
        Assert.Equal(expected, Describe(Country.Find(text), country => country.Alpha3));

    [Fact]
    public void The_current_countries_are_the_249_of_the_standard_and_Kosovo() =>
        Assert.Equal(250, Country.All.Count(country => !country.IsFormer));

    [Fact]
    public void A_country_has_its_facts()
    {
        Country croatia = Country.FromCode("HR");
        Assert.Equal(
            ("Croatia", "HRV", "191", "385"),
            (croatia.Name, croatia.Alpha3, croatia.Numeric, croatia.CallingCode)
        );
        Assert.Equal(["EUR"], croatia.Currencies);
        Assert.Contains("HRK", croatia.FormerCurrencies);
        Assert.Equal("1", Country.FromCode("JM").CallingCode);
        Assert.Null(Country.FromCode("ZZ"));
    }

    [Fact]
    public void A_former_country_names_its_successors()
    {
        Country country = Assert.Single(Country.Find("Czechoslovakia")).Item;
        Assert.True(country.IsFormer);
        Assert.Equal(["CZ", "SK"], country.Successors);
        Assert.All(Country.All.SelectMany(each => each.Successors), code =>
            Assert.False(Country.FromCode(code).IsFormer)
        );
    }

    [Theory]
    [InlineData("US", "53703-1234", true)]
    [InlineData("US", "5370", false)]
    [InlineData("CA", "K1A 0B1", true)]
    [InlineData("GB", "SW1A 1AA", true)]
    [InlineData("GB", "SW1A 1A", false)]
    [InlineData("NL", "1012 AB", true)]
    public void A_postcode_pattern_tells_good_from_bad(string country, string postcode, bool expected) =>
        Assert.Equal(expected, Regex.IsMatch(postcode, $"^(?:{Country.FromCode(country).PostcodePattern})$"));

    [Theory]
    [InlineData("wi", "US", "US-WI LocalCode")]
    [InlineData("US-WI", "US", "US-WI FullCode")]
    [InlineData("Calif.", "US", "US-CA Abbreviation")]
    [InlineData("District of Columbia", "US", "US-DC Name")]
    [InlineData("Washington, D.C.", "US", "US-DC OtherName")]
    [InlineData("Puerto Rico", "US", "US-PR Name")]
    [InlineData("AE", "US", "US-AE LocalCode")]
    [InlineData("WA", "AU", "AU-WA LocalCode")]
    [InlineData("Québec", "CA", "CA-QC Name")]
    [InlineData("PQ", "CA", "CA-QC OtherCode")]
    [InlineData("Bayern", "DE", "DE-BY OtherName")]
    [InlineData("Ontario", "US", null)]
    public void A_subdivision_is_found_within_its_country(string text, string country, string? expected) =>
        Assert.Equal(expected, Subdivision.Find(text, country) is { } match ? $"{match.Item.Code} {match.Form}" : null);

    [Fact]
    public void Washington_is_only_the_state() =>
        Assert.Equal("US-WA Name", Describe(Subdivision.Find("Washington"), area => area.Code));

    [Theory]
    [InlineData("US", 63)]
    [InlineData("CA", 13)]
    [InlineData("AU", 8)]
    [InlineData("DE", 16)]
    [InlineData("GB", 4)]
    public void A_country_has_all_of_its_first_level(string country, int count) =>
        Assert.Equal(
            count,
            Subdivision.All.Count(area => area.CountryCode == country && area.Parent == "" && !area.IsFormer)
        );

    [Fact]
    public void A_subdivision_has_its_facts()
    {
        Assert.Equal("M", Subdivision.Find("Cork", "IE").Item.Parent);
        Assert.Equal("5[34]", Subdivision.Find("WI", "US").Item.PostcodePrefix);
    }

    [Theory]
    [InlineData("usd", "USD Alpha3", false)]
    [InlineData("978", "EUR Numeric", false)]
    [InlineData("Swiss Franc", "CHF Name", false)]
    [InlineData("Pounds Sterling", "GBP OtherName", false)]
    [InlineData("€", "EUR Symbol", false)]
    [InlineData("ZWG", "ZWG Alpha3", false)]
    [InlineData("DEM", "DEM Alpha3", true)]
    public void A_currency_is_found_in_each_form(string text, string expected, bool isFormer)
    {
        Assert.Equal(expected, Describe(Currency.Find(text), currency => currency.Code));
        Assert.Equal(isFormer, Currency.Find(text)[0].Item.IsFormer);
    }

    [Theory]
    [InlineData("de", "deu Alpha2")]
    [InlineData("DEU", "deu Alpha3")]
    [InlineData("ger", "deu OtherCode")]
    [InlineData("German", "deu Name")]
    [InlineData("Deutsch", "deu ForeignName")]
    [InlineData("日本語", "jpn ForeignName")]
    [InlineData("Farsi", "fas OtherName")]
    [InlineData("Flemish", "nld Part")]
    [InlineData("iw", "heb RetiredCode")]
    [InlineData("ro", "ron Alpha2")]
    [InlineData("tl", "tgl Alpha2")]
    [InlineData("ga", "gle Alpha2, gaa Name")]
    [InlineData("xx", "")]
    public void A_language_is_found_in_each_form(string text, string expected) =>
        Assert.Equal(expected, Describe(SpokenLanguage.Find(text), language => language.Alpha3));

    [Fact]
    public void Every_row_is_found_by_its_name_and_its_code()
    {
        Assert.All(Country.All, row => AssertFound(row, Country.Find(row.Name), Country.Find(row.Alpha3)));
        Assert.All(Subdivision.All, row => AssertFound(row, Subdivision.Find(row.Name), Subdivision.Find(row.Code)));
        Assert.All(Currency.All, row => AssertFound(row, Currency.Find(row.Name), Currency.Find(row.Code)));
        Assert.All(SpokenLanguage.All, row =>
            AssertFound(row, SpokenLanguage.Find(row.Name), SpokenLanguage.Find(row.Alpha3))
        );
    }

    [Fact]
    public void Every_postcode_pattern_is_a_regular_expression_that_needs_some_text() =>
        Assert.All(
            Country
                .All.Select(row => row.PostcodePattern)
                .Concat(Subdivision.All.Select(row => row.PostcodePrefix))
                .Where(p => p != ""),
            pattern => Assert.DoesNotMatch(pattern, "")
        );

    [Fact]
    public void All_the_data_is_under_three_megabytes()
    {
        System.Reflection.Assembly engine = typeof(Country).Assembly;
        Assert.InRange(
            engine.GetManifestResourceNames().Sum(name => engine.GetManifestResourceStream(name).Length),
            2_000_000,
            3_000_000
        );
    }

    private static void AssertFound<T>(T row, params IReadOnlyList<NameMatch<T>>[] searches)
        where T : ReferenceRow => Assert.All(searches, matches => Assert.Single(matches, match => match.Item == row));

    private static string Describe<T>(IEnumerable<NameMatch<T>> matches, Func<T, string> code)
        where T : ReferenceRow => string.Join(", ", matches.Select(match => $"{code(match.Item)} {match.Form}"));
}
