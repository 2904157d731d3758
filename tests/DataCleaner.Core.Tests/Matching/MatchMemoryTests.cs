using DataCleaner.Checks.Duplicates;

namespace DataCleaner.Tests;

public sealed class MatchMemoryTests
{
    [Fact]
    public void A_table_that_would_not_fit_is_refused_before_the_search()
    {
        using var scratch = new Scratch();
        Table table = scratch.Open(
            "name,email\n" + string.Concat(Enumerable.Range(0, 2000).Select(n => $"Ada {n / 2},a{n / 2}@example.org\n"))
        );
        TableException error = Assert.Throws<TableException>(() =>
            new SimilarRecordQuery(table) { MemoryLimit = 500_000 }.Results()
        );
        Assert.Equal(ErrorId.OutOfMemory, error.Id);
        Assert.Contains("-Field", error.Message, StringComparison.Ordinal);
        Assert.Equal(
            2000,
            new SimilarRecordQuery(table) { MemoryLimit = 5_000_000 }
                .Results()
                .Count
        );
    }
}
