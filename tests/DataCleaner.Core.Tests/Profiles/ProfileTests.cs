using System.Globalization;
using DataCleaner.Profiles;

namespace DataCleaner.Tests;

public sealed class ProfileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("1.234,5|22,25|1.000", "Number 1.234,5 22,25 1.234,5")]
    [InlineData("1,234|22|5,678", "Integer 1,234 22 5,678")]
    [InlineData("$4.50|($2.00)|$10.00", "Number $1234.5 ($2.00) $10.00")]
    [InlineData("3/4/2020|12/25/2019|NA", "Date M/d/yyyy 12/25/2019 3/4/2020")]
    [InlineData("7. März 2011|1. Dez 2010|12. Juni 2012", "Date d. MMMM yyyy 1. Dez 2010 12. Juni 2012")]
    [InlineData(
        "2020-01-02T03:04:05Z|2020-01-02T01:00:00Z",
        "DateTime yyyy-MM-ddTHH:mm:ssZ 2020-01-02T01:00:00Z 2020-01-02T03:04:05Z"
    )]
    [InlineData("1:05 p.m.|11:30 a.m.", "Time h:mm tt 11:30 a.m. 1:05 p.m.")]
    [InlineData("TRUE|FALSE|TRUE", "Boolean TRUE/FALSE FALSE TRUE")]
    [InlineData("F|M|F", "Text  F M")]
    [InlineData("1.2.10|1.3.11|2.1.12", "Text  1.2.10 2.1.12")]
    [InlineData("12345678|23456789|19991231", "Integer 1234 12345678 23456789")]
    public void The_whole_field_decides_type_and_format(string values, string expected)
    {
        FieldProfile profile = Profile(values.Split('|'));
        Assert.Equal(expected, $"{profile.Type} {profile.Format} {profile.Minimum} {profile.Maximum}");
    }

    [Fact]
    public void A_field_too_large_to_hold_is_estimated_to_two_percent_and_otherwise_exact()
    {
        var random = new Random(5);
        double[] numbers =
        [
            .. Enumerable
                .Range(0, 300_000)
                .Select(i => i > 290_000 ? 7.25 : Math.Round(Math.Exp(random.NextDouble() * 14), 3)),
        ];
        FieldProfile profile = Profile(
            [.. numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)), "heavy"]
        );
        Array.Sort(numbers);

        Assert.Equal(
            (false, 300_001, 1, "7.25"),
            (profile.IsExact, profile.FilledCount, profile.MisfitCount, profile.Commonest)
        );
        Assert.Equal(numbers.Count(number => number == 7.25), profile.CommonestCount);
        Assert.Equal(numbers[^1].ToString(CultureInfo.InvariantCulture), profile.Maximum);
        Assert.Equal(numbers.Average(), profile.Mean!.Value, 1e-6);
        Assert.InRange(profile.Median!.Value / numbers[150_000], 0.98, 1.02);
        Assert.InRange((double)profile.DistinctCount / numbers.Distinct().Count(), 0.98, 1.02);
    }

    private FieldProfile Profile(string[] values) =>
        new FieldProfileQuery(
            _scratch.Piped(["v"], values.Select(value => (string[])[value]), 1 << 30),
            null,
            Emptiness.Default
        )
            .Results()
            .Single();
}
