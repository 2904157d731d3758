using DataCleaner.Checks.Cells;

namespace DataCleaner.Tests;

public sealed class ResolverTests
{
    [Theory]
    [InlineData("officer", 0.95, "officer")]
    [InlineData("officer", 0.8, null)]
    [InlineData("offices", 0.95, null)]
    public void AnUnsureCandidateIsSuggestedOnlyIfAnotherRuleIsSureOfIt(string other, double confidence, string? suggested)
    {
        Claim winner = Resolver.Confirm(new(0.6, "near", "officer"), new(confidence, "no word", other));

        Assert.Equal(("near", suggested), (winner.Reason, winner.Suggested));
    }
}
