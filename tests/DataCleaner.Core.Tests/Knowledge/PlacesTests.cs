using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.Tests;

public class PlacesTests
{
    [Theory]
    [InlineData("New Zealand", "Country")]
    [InlineData("COTE D'IVOIRE", "Country")]
    [InlineData("Trinidad and Tobago", "Country")]
    [InlineData("United States of America", "Country")]
    [InlineData("Saskatchewan", "Subdivision")]
    [InlineData("Bayern", "Subdivision")]
    [InlineData("Cuyahoga County", "Subdivision")]
    [InlineData("Cuyahoga", "Subdivision")]
    [InlineData("Winston Salem", "City")]
    [InlineData("Ft. Lauderdale", "City")]
    [InlineData("München", "City")]
    [InlineData("Oberlin", "Town")]
    [InlineData("Sao Paulo", "Subdivision, City")]
    [InlineData("Londan", "None")]
    [InlineData("quarterly", "None")]
    [InlineData("...", "None")]
    public void A_whole_name_has_its_kinds(string name, string kinds) =>
        Assert.Equal(kinds, Places.Lookup(name).ToString());

    [Theory]
    [InlineData("Milano")]
    [InlineData("Lisboa")]
    [InlineData("Roma")]
    [InlineData("Sevilla")]
    [InlineData("Łódź")]
    [InlineData("Saint Louis")]
    public void Local_and_unabbreviated_names_are_cities(string name) =>
        Assert.True(Places.Lookup(name).HasFlag(PlaceKinds.City));

    [Theory]
    [InlineData("Cincinatti", null)]
    [InlineData("Cincinati", "Cincinnati")]
    [InlineData("RIO DE JANIERO", "RIO DE JANEIRO")]
    [InlineData("São Paullo", "São Paulo")]
    [InlineData("Ne Zealand", "New Zealand")]
    [InlineData("New Ealand", "New Zealand")]
    [InlineData("Los Ngeles", "Los Angeles")]
    [InlineData("Winston-Salen", "Winston-Salem")]
    [InlineData("San Rfancisco", "San Francisco")]
    [InlineData("Saf Nrancisco", "San Francisco")]
    [InlineData("Düssledorf", "Düsseldorf")]
    public void A_near_name_takes_the_style_of_the_text(string text, string? expected) =>
        Assert.Equal(expected, Places.Near(text).Select(near => Respelling.OfName(text, near)).FirstOrDefault());

    [Fact]
    public void Near_keeps_to_the_kinds_asked_for() =>
        Assert.Equal(["iran", "iraq"], Places.Near("Irak", PlaceKinds.Country).Select(near => near.Key));

    [Fact]
    public void A_respelt_name_has_the_key_that_was_asked_for() =>
        Property
            .TextOf(["a", "B", "ß", "é", "e\u0301", "Ro", "ma", " ", "-", "&", "n", "1", "İ", "Æ"], 5)
            .Holds(300, text =>
                Assert.All(Places.Near(text), near =>
                    Assert.Equal(near.Key, SearchKey.OfName(Respelling.OfName(text, near)))
                )
            );
}
