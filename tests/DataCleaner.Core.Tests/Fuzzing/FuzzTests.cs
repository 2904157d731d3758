namespace DataCleaner.Tests;

public class FuzzTests
{
    public static TheoryData<string> Targets => [.. FuzzTarget.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Each_seed_is_sound_and_reaches_the_checks(string target)
    {
        Assert.NotEmpty(FuzzTarget.All[target].Seeds);
        Assert.All(FuzzTarget.All[target].Seeds, seed => Assert.Null(FuzzTarget.All[target].Try(seed)));
    }

    [Theory]
    [InlineData(
        "encodings",
        "FFEA6864F10D0D0DFF7F000D070DDFD9DFDFDFDFDFF9DFDFDFDFDFDFDFDFDFDFDFDFDFDFDF2053EB90616504000100000D0101000D0D110DFD71203872344C616435FFFF6E6175"
    )]
    public void Inputs_that_the_fuzzer_found(string target, string hex) =>
        Assert.Null(FuzzTarget.All[target].Try(Convert.FromHexString(hex)));

    [Fact]
    public void Half_a_surrogate_pair_in_JSON_is_read_but_not_written() =>
        Assert.Equal(ErrorId.CannotEncode, FuzzTarget.All["json"].Try(Scratch.Bytes("""{"A":"\ud800"}"""))?.Id);

    [Theory]
    [InlineData("#Fields:\u0017", ErrorId.CannotQuote)]
    [InlineData("#Fields:Ã© \0", ErrorId.CannotQuote)]
    [InlineData("#Fields: \u007F\"a\n1\n", null)]
    public void A_name_in_a_log_is_never_quoted(string text, ErrorId? refusal) =>
        Assert.Equal(refusal, RewriterTarget.Try(Scratch.Bytes(text), new())?.Id);
}
