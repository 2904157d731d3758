using System.Globalization;
using CsCheck;
using DataCleaner.Checks.Encodings;
using DataCleaner.Checks.MissingData;
using DataCleaner.Checks.Whitespace;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats;
using DataCleaner.Formats.Delimited;
using DataCleaner.Storage;
using DataCleaner.Tables.Records;
using DataCleaner.Transforms;
using DataCleaner.Transforms.Values;
using DataCleaner.Writing;

namespace DataCleaner.Tests;

/// <summary>Every fix, on tables whose expected bytes can be written down independently.</summary>
public class FixProperties
{
    private static readonly string[] Values =
    [
        "",
        "",
        "",
        "x",
        "Tas",
        " Tas",
        "a  b ",
        "Mt\u00A0Field",
        "so\u00ADft",
        "\u00A0",
        "MÃ¼ller",
        "é",
        "?",
        "7 April 2011",
        "p,q;r",
        "two\nlines ",
        "say \"hi\" ",
    ];

    private static readonly Gen<Sample> Samples = Gen.Select(
        Gen.Select(Property.OneOf(Values), Gen.Bool).Array[3].Array[1, 8],
        Property.OneOf(",", ";", "\t"),
        Property.OneOf("\n", "\r\n"),
        Property.OneOf(CodePages.Utf8, CodePages.Utf16, CodePages.Western),
        Gen.Bool,
        (cells, delimiter, ending, codePage, hasTitle) => new Sample(cells, delimiter, ending, codePage, hasTitle)
    );

    public static TheoryData<string> Fixes =>
        ["Gremlin", "PadWhitespace", "Mojibake", "BlankRecord", "EmptyField", "Map", "Date", "All"];

    [Theory]
    [MemberData(nameof(Fixes))]
    public void The_output_is_the_input_with_the_listed_changes_and_every_other_byte(string name) =>
        Samples.Holds(
            80,
            sample =>
            {
                using var scratch = new Scratch();
                FileTable table = scratch.Open(sample.Render([]), options: sample.Options);
                var changes = new List<Change>();
                ChangeSummary summary = new TableSaver(
                    Make(name, table),
                    new SaveTarget(scratch.PathOf("out.csv"), false)
                ).Save(changes.Add);

                Assert.Equal(sample.Render(changes), File.ReadAllBytes(scratch.PathOf("out.csv")));
                Assert.Equal(changes.Count, summary.ValuesChanged + summary.RecordsRemoved + summary.FieldsRemoved);
                FileTable written = scratch.Reopen("out.csv", sample.Options);
                Assert.Equal(0, FoundBy(name, written));
                Assert.Empty(ChangesOf(Make(name, written)));
            }
        );

    [Theory]
    [MemberData(nameof(Fixes))]
    public void A_file_and_its_piped_records_give_the_same_answer(string name) =>
        Samples.Holds(
            80,
            sample =>
            {
                using var scratch = new Scratch();
                FileTable file = scratch.Open(sample.Render([]), options: sample.Options);
                RecordTable piped = scratch.Piped(file.Fields.Names, file.Records(), memoryLimit: 500);
                static string Essence(Change change) =>
                    $"{change.Record} {change.Field} {(change.Field is null ? "" : change.Before)} {change.After} {change.Reason}";
                Assert.Equal(ChangesOf(Make(name, file)).Select(Essence), ChangesOf(Make(name, piped)).Select(Essence));
                Assert.Equal(RecordsOf(Make(name, file)), RecordsOf(Make(name, piped)));
                Assert.Equal(FoundBy(name, file), FoundBy(name, piped));
            }
        );

    private static Fix Make(string name, Table table)
    {
        var map = new ValueMap();
        map.Add(null, "Tas", "Tasmania");
        return name switch
        {
            "Map" => new ValueMapFix(table, (_, _) => [1, 2], map),
            "Date" => new DateFix(
                table,
                (_, _) => [1],
                new DateConverter([], "yyyy-MM-dd", CultureInfo.InvariantCulture),
                null,
                Emptiness.Default
            ),
            "EmptyField" => new CleaningFix(
                table,
                new Cleaning { RemovesEmptyFields = true, KeptFields = (_, _) => [0, 1] }
            ),
            _ => new CleaningFix(
                table,
                Cleaning.Of(name == "All" ? Enum.GetValues<SafeFix>()[..4] : [Enum.Parse<SafeFix>(name)], table)
            ),
        };
    }

    /// <summary>How many cases the fix's twin finds.</summary>
    private static int FoundBy(string name, Table table) =>
        name switch
        {
            "Gremlin" => new GremlinQuery(table).Results().Count,
            "PadWhitespace" => new PadWhitespaceQuery(table).Results().Count,
            "Mojibake" => new MojibakeQuery(table).Results().Count,
            "BlankRecord" => new BlankRecordQuery(table, Emptiness.Default)
                .Results()
                .Count(blank => blank.Kind == "Blank"),
            "EmptyField" => new EmptyFieldQuery(table, Emptiness.Default)
                .Results()
                .Count(empty => empty.FieldNumber > 2),
            "Map" => table.Records().Count(record => record[1] == "Tas" || record[2] == "Tas"),
            "Date" => table.Records().Count(record => record[1] == "7 April 2011"),
            _ => Enum.GetNames<SafeFix>()[..4].Sum(fix => FoundBy(fix, table)),
        };

    private static List<Change> ChangesOf(Fix fix)
    {
        var changes = new List<Change>();
        FixOutput.ListChanges(fix, new FixTotals(), changes.Add);
        return changes;
    }

    private static List<object> RecordsOf(Fix fix)
    {
        var records = new List<object>();
        FixOutput.EmitRecords(
            fix,
            new FixTotals(),
            names => values => string.Join('|', names.Concat(values)),
            records.Add
        );
        return records;
    }

    private sealed record Sample(
        (string Value, bool Quoted)[][] Cells,
        string Delimiter,
        string Ending,
        int CodePage,
        bool HasTitle
    )
    {
        public ReadOptions Options =>
            new()
            {
                Encoding = Encoding.GetEncoding(CodePage),
                HeaderLine = HasTitle ? 3 : 1,
                Delimiter = Delimiter,
            };

        public byte[] Render(List<Change> changes)
        {
            var text = new StringBuilder(
                (CodePage == CodePages.Utf16 ? "\uFEFF" : "") + (HasTitle ? $"A title {Ending}{Ending}" : "")
            );
            (string, bool)[][] rows =
            [
                [("a", true), ("b", false), ("c", false), ("spare", false)],
                .. Cells.Select(cells => cells.Append(("", false)).ToArray()),
            ];
            for (int record = 0; record < rows.Length; record++)
            {
                if (changes.Exists(change => change.Record == record && change.Field is null))
                    continue;
                IEnumerable<string> fields = rows[record]
                    .Select(
                        (cell, field) =>
                            Field(
                                cell,
                                changes
                                    .Find(change => change.Record == record && change.FieldNumber == field + 1)
                                    ?.After
                            )
                    )
                    .Where(
                        (_, field) =>
                            !changes.Exists(change => change.Reason == "EmptyField" && change.FieldNumber == field + 1)
                    );
                text.AppendJoin(Delimiter, fields).Append(Ending);
            }
            return Scratch.Bytes(text.ToString(), CodePage);
        }

        private string Field((string Value, bool Quoted) cell, string? after) =>
            cell.Quoted || cell.Value.Contains(Delimiter) || cell.Value.Contains('\n')
                ? $"\"{(after ?? cell.Value).Replace("\"", "\"\"")}\""
                : after ?? cell.Value;
    }
}
