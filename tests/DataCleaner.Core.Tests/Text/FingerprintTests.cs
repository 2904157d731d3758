namespace DataCleaner.Tests;

public class FingerprintTests
{
    [Fact]
    public void Values_with_one_fingerprint_have_one_hash() =>
        Property
            .TextOf(["a", "B", "1", "20", " ", ",", ", ", ".", "-", "'", "(", "\t", "é"], 7)
            .Holds(20_000, text => Assert.Equal(
                    // The invisible character keeps the second from the short way, and is no part of a fingerprint.
                    FingerprintHash.Of(Scratch.Bytes(text), FingerprintMethod.Fingerprint),
                    FingerprintHash.Of(Scratch.Bytes(text + "\u00AD"), FingerprintMethod.Fingerprint)
                ));

    [Theory]
    [InlineData("São Paulo", "paulo,  SAO")]
    [InlineData("Hobart", " hobart.")]
    [InlineData("Mt\u00A0Field", "Mt. Field")]
    [InlineData("so\u00ADft", "soft")]
    [InlineData("Saint-Denis", "Saint Denis")]
    [InlineData("O’Brien", "OBrien")]
    [InlineData("U.S.A.", "USA")]
    [InlineData("J. R. Smith", "Smith, J.R.")]
    [InlineData("Straße", "STRASSE")]
    [InlineData("Linnaeus, 1758", "Linnaeus 1758")]
    [InlineData("МОСКВА", "Москва")]
    [InlineData("15", "15 ")]
    public void These_are_one_value(string left, string right) =>
        Assert.Equal(
            Fingerprint.Of(left, FingerprintMethod.Fingerprint),
            Fingerprint.Of(right, FingerprintMethod.Fingerprint)
        );

    [Theory]
    [InlineData("-1.5", "15")]
    [InlineData("-1.5 m", "1.5 m")]
    [InlineData("1.5 m", "1,5 m")]
    [InlineData(".5 m", "5 m")]
    [InlineData("1-2 m", "1 2 m")]
    [InlineData("(Pallas, 1766)", "Pallas, 1766")]
    [InlineData("alba?", "alba")]
    [InlineData("\u009612 m", "12 m")]
    [InlineData("A+", "A-")]
    [InlineData("A-", "A")]
    [InlineData("<5", ">5")]
    [InlineData("1 2", "2 1")]
    [InlineData("5%", "5")]
    [InlineData("(5)", "5")]
    [InlineData("C#", "C")]
    [InlineData("12\" pipe", "12' pipe")]
    [InlineData("plot 1 site 2", "site 1 plot 2")]
    [InlineData("Bufo bufo", "Bufo")]
    [InlineData("かき", "がき")]
    [InlineData("мой", "мои")]
    [InlineData("5 m²", "5 m³")]
    public void These_are_not(string left, string right)
    {
        foreach (FingerprintMethod method in Enum.GetValues<FingerprintMethod>())
            Assert.NotEqual(Fingerprint.Of(left, method), Fingerprint.Of(right, method));
    }

    [Fact]
    public void NGram_ignores_where_the_spaces_fall() =>
        Assert.Equal(
            Fingerprint.Of("New York 2", FingerprintMethod.NGram),
            Fingerprint.Of("newyork2", FingerprintMethod.NGram)
        );
}
