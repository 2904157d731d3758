using DataCleaner.Collections;
using DataCleaner.Columns;

namespace DataCleaner.Tests;

public class MagnitudesTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void RanksAndRangesEqualThoseOfASortedList(int seed)
    {
        var random = new Random(seed);
        double Next() => Math.Round((random.NextDouble() - 0.4) * Math.Pow(10, random.Next(-2, seed)), seed % 4);
        double[] numbers = [.. Enumerable.Range(0, seed * seed).Select(_ => Next())],
            sorted = [.. numbers.Order()];

        var magnitudes = Magnitudes.Of([.. numbers, double.NaN]);

        Assert.Equal(sorted.Distinct(), magnitudes.Values);
        Assert.Equal(sorted, Enumerable.Range(0, (int)magnitudes.Total).Select(rank => magnitudes.At(rank)));
        foreach ((double least, double most) in numbers.Select(number => (number, Next())).Take(50))
        {
            Assert.Equal(sorted.Count(each => each >= least && each <= most), magnitudes.CountBetween(least, most));
            Assert.Equal(sorted.Count(each => each == least), magnitudes.CountBetween(least, least));
        }
    }

    [Theory]
    [InlineData(new double[] { -999, -1, 5, 5, 9999 }, new double[] { 5 }, 2)]
    [InlineData(new double[] { -999, -1, 0, 5 }, new double[] { -1, 0, 5 }, 3)]
    [InlineData(new double[] { 1, 2 }, new double[] { 1, 2 }, 2)]
    public void SentinelsAreDroppedButMinusOneStaysAmongSmallNumbers(double[] numbers, double[] kept, long total)
    {
        Magnitudes rest = Magnitudes.Of(numbers).WithoutSentinels();

        Assert.Equal(kept, rest.Values);
        Assert.Equal(total, rest.Total);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void RadixSortKeepsTheOrderOfEqualKeys(int seed)
    {
        var random = new Random(seed);
        ulong[] keys = [.. Enumerable.Range(1, (seed - 1) * 30).Select(_ => (ulong)random.Next(300) << (3 * seed))];

        Assert.Equal(Enumerable.Range(0, keys.Length).OrderBy(index => keys[index]), RadixSort.Order(keys));
    }
}
