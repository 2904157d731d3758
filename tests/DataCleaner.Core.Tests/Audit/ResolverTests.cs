using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Spelling;
using DataCleaner.Checks.Spelling.Typo;

namespace DataCleaner.Tests;

public sealed class ResolverTests
{
    [Theory]
    [InlineData("officer", 0.95, "officer")]
    [InlineData("officer", 0.8, null)]
    [InlineData("offices", 0.95, null)]
    public void AnUnsureCandidateIsSuggestedOnlyIfAnotherCheckIsSureOfIt(
        string candidate,
        double confidence,
        string? suggested
    )
    {
        Claim specific = new RankedCheck(new TypoCheck(), 0, true).Sign(new(0.6, "near", "officer"))!,
            general = new RankedCheck(new MisspellingCheck(), 1, true).Sign(new(confidence, "no word", candidate))!;

        Assert.All(
            [Resolver.Pick(specific, general), Resolver.Pick(general, specific)],
            winner => Assert.Equal(("near", suggested), (winner!.Reason, winner.Suggested))
        );
    }
}
