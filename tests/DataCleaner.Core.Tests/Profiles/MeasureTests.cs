using System.Globalization;
using DataCleaner.Notation;
using DataCleaner.Profiles;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Tests;

public sealed class MeasureTests
{
    [Theory]
    [InlineData(1L << 30)]
    [InlineData(4096)]
    public void TotalsAreThoseOfDecimalsWhateverTheMemoryBudget(long budget)
    {
        var random = new Random(1);
        (string Key, decimal Amount)[] records =
        [
            .. Enumerable
                .Range(0, 60_000)
                .Select(_ => ($"{(random.Next(2) == 0 ? 'k' : 'K')}{random.Next(2000)}", AnyDecimal(random, 6))),
        ];
        using var table = new RecordTable(new SilentHost()) { MemoryBudget = budget };
        table.AddField("key");
        table.AddField("amount");
        foreach ((string key, decimal amount) in records)
            table.Add(new([key, amount], [key, amount.ToString(CultureInfo.InvariantCulture)]));

        var found = new List<MeasuredTally>();
        var options = new TallyOptions(Emptiness.Default, IgnoreCase: true);
        new MeasuredTallyQuery(table, (_, _) => [0], (_, _) => [1], options).Run(found.Add);

        Assert.Equal(
            records
                .GroupBy(record => record.Key, record => record.Amount, StringComparer.OrdinalIgnoreCase)
                .Select(group => (group.Key, group.LongCount(), group.Sum(), group.Min(), group.Max()))
                .OrderBy(group => group.Key, StringComparer.Ordinal),
            found
                .Select(one => (one.Value, one.Count, (decimal)one.Sum!, (decimal)one.Minimum!, (decimal)one.Maximum!))
                .OrderBy(one => one.Value, StringComparer.Ordinal)
        );
    }

    [Fact]
    public void FractionsCalculateAsDecimalsDoAndUndoWhatDecimalsRound()
    {
        var random = new Random(2);
        for (int round = 0; round < 20_000; round++)
        {
            (decimal left, decimal right) = (AnyDecimal(random, 8), AnyDecimal(random, 8));
            (Rational one, Rational other) = (Exactly(left), Exactly(right));
            Assert.Equal(left + right, (one + other).ToDecimal(out _));
            Assert.Equal(left.CompareTo(right), Math.Sign(one.CompareTo(other)));
            Assert.Equal(Math.Round(left, 2), one.Round(2).ToDecimal(out _));
            Assert.Equal(Math.Round(left, 1, MidpointRounding.AwayFromZero), one.Round(1, true).ToDecimal(out _));
            if (right == 0)
                continue;
            Assert.Equal(left % right, (one % other).ToDecimal(out _));
            Assert.Equal(0, (one / other * other).CompareTo(one));
            Assert.Equal(one.Identity, (one * other / other).Identity);
        }
    }

    private static Rational Exactly(decimal number) => Rational.Parse(number.ToString(CultureInfo.InvariantCulture));

    private static decimal AnyDecimal(Random random, int mostDecimals)
    {
        long digits = random.NextInt64() >> random.Next(63);
        return new((int)digits, (int)(digits >> 32), 0, random.Next(2) == 0, (byte)random.Next(mostDecimals + 1));
    }
}
