using DataCleaner.Tables.Records;

namespace DataCleaner.Tests;

public class RecordTableTests
{
    [Fact]
    public void Many_batches_are_merged_in_order_and_a_failure_comes_out_as_itself()
    {
        using var scratch = new Scratch();
        RecordTable table = scratch.Piped(
            ["id", "text"],
            Enumerable.Range(1, 30_000).Select(id => (string[])[$"{id}", new('x', 100)])
        );
        Assert.Throws<FormatException>(() =>
            table.Read(batch => batch.FirstRecord > 5000 ? throw new FormatException() : null)
        );
        Assert.Equal(
            Enumerable.Range(1, 30_000).Select(id => $"{id} {id}"),
            table.Rows().Skip(1).Select(row => $"{row.Record} {row.Values[0]}")
        );
    }

    [Fact]
    public void Values_keep_their_types_through_the_temporary_file()
    {
        object[] values =
        [
            null,
            DBNull.Value,
            "x\uD800",
            1,
            2L,
            0.1 + 0.2,
            1.50m,
            true,
            (byte)3,
            -0.0,
            1.5f,
            new DateTimeOffset(2020, 1, 2, 3, 4, 5, TimeSpan.FromHours(2)),
            TimeSpan.FromTicks(7),
            new DateTime(2020, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc),
            Guid.NewGuid(),
            DayOfWeek.Friday,
            new Version(1, 2),
        ];
        using var table = new RecordTable(new SilentHost(), memoryLimit: 0);
        Array.ForEach(values, _ => table.AddField("f"));
        object[] whole = [.. values.Select(value => value is string ? "x" : value)];
        List<object[]> records = [values, .. Enumerable.Repeat(whole, 5000)];
        foreach (object[] record in records)
        {
            table.Add(
                new PipedRecord(
                    record,
                    [
                        .. record.Select(value =>
                            Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture)
                        ),
                    ]
                )
            );
        }

        for (int reading = 0; reading < 2; reading++)
        {
            var read = new List<object[]>();
            table.Read(batch =>
                () =>
                    read.AddRange(
                        from row in Enumerable.Range(0, batch.RowCount)
                        where batch.Rows[row].IsRecord
                        select values.Select((_, field) => RecordValues.Of(batch, row, field)).ToArray()
                    )
            );
            Assert.Equal(records.Count, read.Count);
            Assert.True(records.Zip(read).All(pair => pair.First.SequenceEqual(pair.Second)));
        }
    }
}
