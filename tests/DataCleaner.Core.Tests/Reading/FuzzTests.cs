namespace DataCleaner.Tests;

public class FuzzTests
{
    public static TheoryData<string> Targets => [.. FuzzTarget.All.Keys];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Each_seed_is_sound_and_reaches_the_checks(string target) =>
        Assert.All(FuzzTarget.All[target].Seeds, seed => Assert.Null(FuzzTarget.All[target].Try(seed)));
}
