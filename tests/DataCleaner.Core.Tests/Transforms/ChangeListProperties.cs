using CsCheck;
using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Identity;
using DataCleaner.Storage;
using DataCleaner.Transforms.Changes;
using DataCleaner.Writing;
using Hash = DataCleaner.Text.Hash;

namespace DataCleaner.Tests;

public class ChangeListProperties
{
    private const int Trials = 300;

    private static readonly string[] Towns = ["Gent", "Genk", "Mons, HA", "", "Brugge"],
        Lands = ["", "", "BE", "007", "1.50"];

    [Theory]
    [InlineData("ref", "ref", "ref")]
    [InlineData("ref", "town,ref", "town, ref")]
    [InlineData("id", null, "id")]
    [InlineData("ref", null, RecordKey.Fingerprint)]
    [InlineData("group", null, RecordKey.Fingerprint)]
    public void A_list_changes_the_intended_cells_or_nothing(string firstField, string? key, string usualKeyField)
    {
        int applied = 0,
            followed = 0,
            usual = 0;
        Gen.Int.Holds(
            Trials,
            seed =>
            {
                var random = new Random(seed);
                using var scratch = new Scratch();
                string[] header = [firstField, "town", "land"];
                List<string[]> records = MakeRecords(random, firstField);
                Table table = scratch.Open(Csv(header, records), options: Options);
                var changes = new List<Change>();
                var fix = new RecordDependentFix(table, seed) { Identifier = new RecordIdentifier(table, Picker(key)) };
                FixOutput.ListChanges(fix, new FixTotals(), changes.Add);

                List<string[]> later = Rearrange(random, records);
                string expected = Csv(header, later.Select(fix.Corrected)),
                    before = Csv(header, later);
                if (Apply(scratch, before, changes, skipsStale: false) is { } result)
                {
                    Assert.Equal(expected, result);
                    Assert.Equal(expected, Apply(scratch, result, changes, skipsStale: true));
                    applied += result == before ? 0 : 1;
                    followed += changes.Exists(change =>
                        later.ElementAtOrDefault((int)change.Record! - 1) != records[(int)change.Record - 1]
                    )
                        ? 1
                        : 0;
                }

                // Skipping stale entries may leave a record as it was, but never gives it another's change.
                string[] partly = Apply(scratch, before, changes, skipsStale: true)!.Split('\n');
                Assert.All(
                    partly,
                    (line, index) =>
                        Assert.Contains(line, (string[])[before.Split('\n')[index], expected.Split('\n')[index]])
                );
                usual += changes.Exists(change => change.KeyField == usualKeyField) ? 1 : 0;
            }
        );
        Assert.InRange(applied, Trials / 2, Trials - 10);
        Assert.InRange(followed, Trials / 3, Trials);
        Assert.InRange(usual, Trials * 2 / 3, Trials);
    }

    [Theory]
    [InlineData("id")]
    [InlineData("group")]
    public void Keys_depend_neither_on_threads_nor_on_piping(string firstField)
    {
        using var scratch = new Scratch();
        string[] header = [firstField, "town", "land"];
        List<string[]> records =
        [
            .. Enumerable
                .Range(0, 2500)
                .Select(n => (string[])[$"{(n % 97 == 0 ? 5 : n)}", Towns[n % 5], Lands[n % 3]]),
        ];
        static List<(long?, string?, string?)> KeysOf(Table table)
        {
            var changes = new List<Change>();
            FixOutput.ListChanges(new RecordDependentFix(table, 1) { Identifier = new(table) }, new(), changes.Add);
            return changes.ConvertAll(change => (change.Record, change.Key, change.KeyField));
        }

        var expected = KeysOf(scratch.Open(Csv(header, records), options: Options));
        Assert.InRange(expected.Count, 100, 2500);
        Assert.Equal(
            expected,
            KeysOf(
                scratch.Reopen(
                    "t.csv",
                    Options with
                    {
                        Tuning = ReadTuning.Default with { BlockSize = 256, Threads = 4 },
                    }
                )
            )
        );
        Assert.Equal(expected, KeysOf(scratch.Piped(header, records)));
    }

    private static ReadOptions Options => new() { Delimiter = ",", HeaderLine = 1 };

    private static FieldPicker? Picker(string? key) =>
        key is null ? null : (fields, _) => Array.ConvertAll(key.Split(','), fields.IndexOf);

    /// <summary>An id now and then repeats or is missing, a ref never does, and a group has few values.</summary>
    private static List<string[]> MakeRecords(Random random, string firstField)
    {
        string First(int number) =>
            firstField == "group" ? $"g{random.Next(12)}"
            : firstField == "id" && random.Next(25) == 0 ? (random.Next(2) == 0 ? "" : $"{number - 1}")
            : $"{number}";
        List<string[]> records =
        [
            .. Enumerable
                .Range(1, random.Next(20, 40))
                .Select(number => (string[])[First(number), Towns[random.Next(5)], Lands[random.Next(5)]]),
        ];
        records.Insert(random.Next(5), [.. records[random.Next(records.Count)]]);
        return records;
    }

    private static List<string[]> Rearrange(Random random, List<string[]> records)
    {
        IEnumerable<string[]> later = records;
        int steps = random.Next(1, 8),
            field = random.Next(3);
        if ((steps & 1) != 0)
            later = later.OrderBy(record => record[field], StringComparer.Ordinal);
        if ((steps & 2) != 0)
            later = later.Where(_ => random.Next(12) > 0);
        if ((steps & 4) != 0)
            later = later.DistinctBy(record => string.Join('|', record));
        return [.. later];
    }

    private static string Csv(string[] header, IEnumerable<string[]> records) =>
        string.Concat(
            records
                .Prepend(header)
                .Select(record =>
                    string.Join(',', record.Select(value => value.Contains(',') ? $"\"{value}\"" : value)) + "\n"
                )
        );

    /// <returns>Null if the list was refused as stale.</returns>
    private static string? Apply(Scratch scratch, string text, List<Change> changes, bool skipsStale)
    {
        Table table = scratch.Open(text, options: Options);
        Table list = scratch.Piped(
            ["Record", "Field", "Before", "After", "Key", "KeyField"],
            changes.Select(change =>
                (string[])
                    [$"{change.Record}", change.Field!, change.Before!, change.After!, change.Key!, change.KeyField!]
            )
        );
        File.Delete(scratch.PathOf("out.csv"));
        try
        {
            new TableSaver(
                new ChangeFix(table, new ChangeList(list, false), skipsStale: skipsStale),
                new SaveTarget(scratch.PathOf("out.csv"), false)
            ).Save();
        }
        catch (TableException error) when (error.Id == ErrorId.StaleChange)
        {
            Assert.Equal([scratch.PathOf("t.csv")], Directory.GetFiles(scratch.Folder));
            Assert.Equal(text, File.ReadAllText(scratch.PathOf("t.csv")));
            return null;
        }
        return Csv([.. table.Fields.Names], scratch.Reopen("out.csv", Options).Records());
    }

    /// <summary>Gives some records a land and perhaps a town that depend on the record, so that a stray change shows.</summary>
    private sealed class RecordDependentFix(Table table, int seed) : Fix(table)
    {
        public string[] Corrected(string[] record)
        {
            ulong chance = Hash.Mix(Hash.Stable(Encoding.UTF8.GetBytes(string.Join('|', record))) + (ulong)seed);
            return chance % 9 != 0 ? record : [record[0], chance % 2 == 0 ? "Liège" : record[1], $"L{chance % 1000}"];
        }

        internal override EditList Plan(Batch batch)
        {
            var edits = new EditList();
            foreach (int row in Enumerable.Range(0, batch.RowCount).Where(row => batch.Rows[row].IsRecord))
            {
                string[] before = batch.StringsOf(row),
                    after = Corrected(before);
                foreach (int field in Enumerable.Range(0, before.Length).Where(field => before[field] != after[field]))
                {
                    edits.Edits.Add(
                        new Edit(EditKind.Value, batch.CellOf(row, field), before[field], new(after[field]), "Test")
                    );
                }
            }
            return edits;
        }
    }
}
