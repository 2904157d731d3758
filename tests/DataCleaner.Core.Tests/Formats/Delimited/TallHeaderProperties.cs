using DataCleaner.Editing;
using DataCleaner.Formats;
using DataCleaner.Storage;

namespace DataCleaner.Tests;

public sealed class TallHeaderProperties : IDisposable
{
    private static readonly string[] Cells = ["", "", "", "a", "b", " c", "\"d,e\"", "\"f\ng\"", "é"];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_fields_that_stay_keep_their_names_and_values()
    {
        var random = new Random(1);
        for (int run = 0; run < 300; run++)
        {
            int height = random.Next(2, 5),
                width = random.Next(2, 7);
            string ending = random.Next(2) == 0 ? "\n" : "\r\n";
            int[] dropped = [.. Enumerable.Range(0, width).Where(_ => random.Next(3) == 0).Take(width - 1)];
            IEnumerable<string> Row(Func<int, string> cell) => Enumerable.Range(0, width).Select(cell);
            string text = string.Concat(
                Enumerable
                    .Range(0, height + 2)
                    .Select(row => Row(field => row < height ? Cells[random.Next(Cells.Length)] : $"{row}{field}"))
                    .Select(cells => string.Join(',', cells) + ending)
            );
            var options = new ReadOptions
            {
                Delimiter = ",",
                HeaderLine = 1,
                HeaderRowCount = height,
                Quoting = Reading.Quoting.Rfc4180,
            };
            string source = _scratch.PathOf($"{run}.csv"),
                copy = _scratch.PathOf($"{run}-copy.csv");
            File.WriteAllText(source, text);

            using Table before = TableFormats.Open(source, options, _scratch);
            List<string[]> records = before.Records();
            var fix = new Dropping(before, dropped);
            new TableSaver(fix, new SaveTarget(copy, false)).Save();
            using Table after = TableFormats.Open(copy, options, _scratch);
            string Kept(IReadOnlyList<string> values) =>
                string.Join('|', fix.KeptFields.Select(field => values[field]));
            Assert.Equal((text, Kept(before.Fields.Headers)), (text, string.Join('|', after.Fields.Headers)));
            Assert.Equal(string.Join('/', records.Select(Kept)), after.Text());
        }
    }

    private sealed class Dropping : Fix
    {
        public Dropping(Table table, int[] fields)
            : base(table) => DroppedFields = fields;
    }
}
