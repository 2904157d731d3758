using System.Text;
using DataCleaner.Audit;
using DataCleaner.Audit.Baselines;
using DataCleaner.Auditing;
using DataCleaner.Formats.Delimited;
using DataCleaner.Identity;

namespace DataCleaner.Tests;

public sealed class BaselineTests : IDisposable
{
    private static readonly AuditOptions Everything = new(Enum.GetValues<AuditCheck>()) { ListsCases = true };

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Many_cases_are_accepted_in_any_order_and_with_little_memory()
    {
        var random = new Random(4);
        string[] odd = [" a", "é ", "\" q\"\"\\ \"", "a\u00A0b", " \U0001F600", " " + new string('x', 70_000)];
        string[] lines =
        [
            .. Enumerable
                .Range(1, 30_000)
                .Select(id =>
                    $"{id},{(id < odd.Length * 9 ? odd[id % odd.Length] : $" v{random.Next()}")},1.5,{(id % 3 == 0 ? "" : "2")}"
                ),
        ];
        string roomy = Make(lines, 1 << 30);
        Assert.Equal(roomy, Make(lines, 100_000));
        File.WriteAllText(_scratch.PathOf("b.json"), roomy);

        random.Shuffle(lines);
        using FileTable table = Open([.. lines, "30001,w,1.5,", "30002, new,1.5,2"]);
        AuditOptions facts = Everything with
        {
            Checks = [AuditCheck.PadWhitespace, AuditCheck.Gremlin, AuditCheck.FieldPair],
        };
        var audit = new TableAudit(table, facts, new Baseline(_scratch.PathOf("b.json"), _scratch));
        Assert.Equal(
            ["30001 FieldPair", "30002 PadWhitespace"],
            audit.Cases.Select(one => $"{one.Record} {one.Check}")
        );

        using FileTable again = Open(lines);
        Assert.Equal(new TableAudit(again, facts).Cases.Count(), audit.AcceptedCount);
    }

    [Fact]
    public void A_damaged_baseline_is_refused_or_used_but_never_crashes()
    {
        string[] lines =
        [
            .. Enumerable
                .Range(1, 60)
                .Select(id => $"{id / 2},{(id % 9 == 0 ? " é" : "v")},{id / 2 % 7}.5,{(id < 9 ? "" : "2")}"),
        ];
        byte[] whole = Encoding.UTF8.GetBytes(Make(lines, 1 << 30));
        var random = new Random(5);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            bool isCut = trial % 4 == 0;
            byte[] bytes = isCut ? whole[..random.Next(whole.Length)] : [.. whole];
            if (!isCut)
                bytes[random.Next(bytes.Length)] = (byte)"0019-e\"\\{}[],:x \n\u00FF"[random.Next(18)];
            File.WriteAllBytes(_scratch.PathOf("b.json"), bytes);
            try
            {
                var baseline = new Baseline(_scratch.PathOf("b.json"), _scratch);
                Assert.False(isCut);
                using FileTable table = Open(lines);
                _ = new TableAudit(table, new([AuditCheck.Drift, AuditCheck.FieldPair]), baseline);
            }
            catch (TableException error) when (error.Id == ErrorId.BadBaseline)
            {
                refused++;
            }
        }
        Assert.InRange(refused, 200, 399);
    }

    [Fact]
    public void The_quick_hash_of_a_cell_is_that_of_a_fingerprint()
    {
        string[] pieces = ["a", "B", "7", " ", "~", "\t", "\u007F", "é", "Ã¼", "\u200B"];
        var random = new Random(6);
        for (int trial = 0; trial < 5000; trial++)
        {
            string value = string.Concat(random.GetItems(pieces, random.Next(5)));
            Assert.Equal(
                RecordDigest.OfCell(7, value).Clean,
                RecordDigest.CleanOfCell(7, Encoding.UTF8.GetBytes(value))
            );
        }
    }

    private FileTable Open(string[] lines) => _scratch.Open($"id,v,lat,lon\n{string.Join("\n", lines)}\n");

    private string Make(string[] lines, long budget)
    {
        using FileTable table = Open(lines);
        table.MemoryBudget = budget;
        return new NewBaseline(table, Everything).Json();
    }
}
