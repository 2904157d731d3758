namespace DataCleaner.Tests;

public class FuzzTests
{
    public static TheoryData<string> Targets => [.. FuzzTarget.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Each_seed_is_sound_and_reaches_the_checks(string target) =>
        Assert.All(FuzzTarget.All[target].Seeds, seed => Assert.Null(FuzzTarget.All[target].Try(seed)));

    [Theory]
    [InlineData(
        "encodings",
        "FFEA6864F10D0D0DFF7F000D070DDFD9DFDFDFDFDFF9DFDFDFDFDFDFDFDFDFDFDFDFDFDFDF2053EB90616504000100000D0101000D0D110DFD71203872344C616435FFFF6E6175"
    )]
    public void Inputs_that_the_fuzzer_found(string target, string hex) =>
        Assert.Null(FuzzTarget.All[target].Try(Convert.FromHexString(hex)));
}
