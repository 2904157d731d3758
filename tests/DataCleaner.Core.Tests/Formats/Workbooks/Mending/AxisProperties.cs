using CsCheck;
using DataCleaner.Formats.Workbooks.Mending.References;

namespace DataCleaner.Tests;

public class AxisProperties
{
    [Fact]
    public void A_moved_range_holds_just_what_is_left_of_its_lines() =>
        Gen.Select(Gen.Int[0, 2].Array[0, 8], Gen.Int[1, 10], Gen.Int[0, 5])
            .Holds(
                500,
                sample =>
                {
                    (int[] counts, int first, int more) = sample;
                    var axis = new Axis(100);
                    foreach ((int index, int count) in counts.Index().Where(line => line.Item != 1))
                        axis.Set(index + 1, count);
                    int CountOf(int line) => line <= counts.Length ? counts[line - 1] : 1;
                    int[] after =
                    [
                        .. Enumerable.Range(1, 20).SelectMany(line => Enumerable.Repeat(line, CountOf(line))),
                    ];
                    var lines = new LineRange(first, first + more);

                    int[] held = axis.Move(lines) is { } moved ? after[(moved.First - 1)..moved.Last] : [];

                    Assert.Equal(after.Where(lines.Contains), held);
                    Assert.Equal(after.First(line => line >= first), axis.NextKept(first));
                    Assert.Equal(after.LastOrDefault(line => line <= first), axis.PreviousKept(first));
                    Assert.Equal(
                        more == 0 ? held is [] : !held.SequenceEqual(Enumerable.Range(first, more + 1)),
                        axis.Cuts(lines)
                    );
                }
            );
}
