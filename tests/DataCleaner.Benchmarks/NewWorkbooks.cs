using System.Globalization;
using MiniExcelLibs;
using nietras.SeparatedValues;

namespace DataCleaner.Benchmarks;

/// <summary>
/// Writing a CSV file as a workbook. The second table has twice the rows, to show that memory stays flat.
/// </summary>
internal static class NewWorkbooks
{
    public const string Table = "quoted-half",
        PeerName = "MiniExcel";

    public static Job[] Jobs { get; } =
    [
        .. ((string[])[Table, "quoted"]).Select(table => new Job(
            "Convert-Table to xlsx",
            table,
            "Convert-Table $Table -Destination ($Table + '.xlsx') -Force",
            "(Import-Table $result.Destination -Field count | Measure-Object count -Sum).Sum",
            new Peer(PeerName, Target: 1)
        )),
        new(
            "Invoke-TableAudit to xlsx",
            "lifelike",
            "Invoke-TableAudit $Table -ReportPath ($Table + '.xlsx') -Force",
            "@($result).Count",
            new Peer(Peers.BareRead, Agrees: false)
        ),
    ];

    /// <summary>The peer is told each field's type, so it spends no time on finding those.</summary>
    public static Timing RunMiniExcel(string table)
    {
        string path = table + ".xlsx";
        Timing timing = Timing.Of(3, () => $"{MiniExcel.SaveAs(path, Records(table), overwriteFile: true)}");
        return timing with { Answer = $"{MiniExcel.Query<Record>(path).Sum(record => (long)record.Count)}" };
    }

    private static IEnumerable<Record> Records(string table)
    {
        using SepReader reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(table);
        while (reader.MoveNext())
            yield return RecordOf(reader.Current);
    }

    private static Record RecordOf(SepReader.Row row) =>
        new()
        {
            Id = row[0].Parse<int>(),
            Key = row[1].ToString(),
            Value = row[2].ToString(),
            Lat = row[3].TryParse<double>(),
            Lon = row[4].TryParse<double>(),
            Name = row[5].ToString(),
            Spare = null,
            Place = row[7].ToString(),
            Date = DateTime.ParseExact(row[8].Span, "yyyy-MM-dd", CultureInfo.InvariantCulture),
            Count = row[9].Parse<int>(),
            Collector = row[10].ToString(),
            Remarks = row[11].ToString(),
        };

    private sealed class Record
    {
        public int Id { get; set; }
        public string? Key { get; set; }
        public string? Value { get; set; }
        public double? Lat { get; set; }
        public double? Lon { get; set; }
        public string? Name { get; set; }
        public string? Spare { get; set; }
        public string? Place { get; set; }
        public DateTime Date { get; set; }
        public int Count { get; set; }
        public string? Collector { get; set; }
        public string? Remarks { get; set; }
    }
}
