namespace DataCleaner.Tests;

public class RecordTableTests
{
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
            new DateTime(2020, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc),
            Guid.NewGuid(),
            DayOfWeek.Friday,
            new Version(1, 2),
        ];
        using var spool = new RecordSpool(memoryLimit: 1);
        for (int i = 0; i < 3; i++)
        {
            spool.Add(
                new PipedRecord(
                    values,
                    [
                        .. values.Select(value =>
                            Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture)
                        ),
                    ]
                )
            );
        }

        for (int reading = 0; reading < 2; reading++)
            Assert.Equal([values, values, values], spool.Records().Select(record => record.Values));
    }
}
