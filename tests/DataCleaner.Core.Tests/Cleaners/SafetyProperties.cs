using CsCheck;
using DataCleaner.Audit;
using DataCleaner.Auditing;
using DataCleaner.Checks.Findings;
using DataCleaner.Cleaners;
using DataCleaner.Fixes;
using DataCleaner.Formats;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Storage;
using DataCleaner.Transforms;

namespace DataCleaner.Tests;

public sealed class SafetyProperties : IDisposable
{
    private static readonly string[] Needed =
    [
        "ภาษา\u200Bไทย",
        "ភាសា\u200Bខ្មែរ",
        "ᠭᠡᠷ\u202Fᠤᠨ",
        "ירושלַ\u034Fִם",
        "\u115F\u1161ᄀ\u1160ᆨ",
        "خانه\u200Cها",
        "क्\u200Dष",
        "👩\u200D🔬",
        "שלום\u200F!",
        "山田\u3000太郎",
        "1990\u00AD1995",
        "red\u001Dblue",
    ];

    private static readonly string[] Junk =
    [
        "",
        " ",
        "  ",
        "\u200B",
        "\u00A0",
        "\u00AD",
        "\0",
        "\uFEFF",
        "\e[1m",
        "\u2003",
    ];
    private static readonly string[] Words = ["Díaz", "voilà", "Рязань", "Å i Lofoten", "“quoted”", "東京", "à la"];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    private Table AnyTable => _scratch.Piped(["a", "b"], []);

    [Fact]
    public void What_a_script_needs_stays()
    {
        CleanerChain repair = CleanerChain.Safe(AnyTable);
        Gen.Select(Property.TextOf(Junk, 3), Property.OneOf(Needed), Property.TextOf(Junk, 3))
            .Holds(
                600,
                sample =>
                    Assert.Contains(
                        sample.Item2,
                        repair.Cleaned(sample.Item1 + sample.Item2 + sample.Item3),
                        StringComparison.Ordinal
                    )
            );
    }

    [Fact]
    public void A_control_that_Windows_1252_reads_as_a_character_becomes_that_or_stays()
    {
        CleanerChain repair = CleanerChain.Safe(AnyTable);
        string[] controls = [.. Enumerable.Range(0x80, 32).Select(code => $"{(char)code}")];
        static string Meanings(string text) =>
            string.Concat(
                text.Select(c => Characters.IsC1(c) ? Encoding.GetEncoding(1252).GetString([(byte)c])[0] : c)
                    .Where(c => c >= 0x80 && !Characters.IsBlank(c))
            );
        Property
            .TextOf([.. controls, .. Junk, "a", "Os", "ko", "12", "B"], 6)
            .Holds(3000, text => Assert.Equal(Meanings(text), Meanings(repair.Cleaned(text))));
    }

    [Fact]
    public void No_order_of_single_fixes_makes_a_repairable_value_unrepairable()
    {
        Table table = AnyTable;
        CleanerChain repair = CleanerChain.Safe(table);
        ValueCleaner[] fixes =
        [
            new GremlinCleaner(table),
            new PaddingCleaner(),
            new PaddingCleaner(true, true),
            new MojibakeCleaner(),
        ];
        Gen<string> garbled = Gen.Select(
            Property.OneOf(Words),
            Property.OneOf(1252, 28591, 1250, 1251, 10000, 437),
            Gen.Int[1, 2],
            (word, page, rounds) =>
                Enumerable
                    .Range(0, rounds)
                    .Aggregate(word, (text, _) => Encoding.GetEncoding(page).GetString(Scratch.Bytes(text)))
        );
        static string Letters(string text) => string.Concat(text.Where(c => !Characters.IsBlank(c)));
        Gen.Select(Property.TextOf(Junk, 2), garbled, Property.TextOf(Junk, 2), Gen.Int[0, 3].Array[1, 4])
            .Holds(
                3000,
                sample =>
                {
                    string text = sample.Item1 + sample.Item2 + sample.Item3,
                        expected = Letters(repair.Cleaned(text));
                    if (!Words.Any(word => Letters(word) == expected))
                        return;
                    foreach (int fix in sample.Item4)
                        text = new CleanerChain([fixes[fix]], new DoubtfulBytes(table)).Cleaned(text);
                    Assert.Equal(expected, Letters(repair.Cleaned(text)));
                }
            );
    }

    [Fact]
    public void After_the_fix_that_a_finding_names_it_is_gone()
    {
        string[] pieces =
        [
            .. Junk,
            .. Needed[..6],
            "",
            "",
            "x",
            "DÃ\u00ADaz",
            "Ã¼",
            "\u0096",
            "\u008D",
            "\uFFFD",
            "â€",
            "\r",
            "ç",
        ];
        int named = 0;
        Gen.Select(Property.TextOf(pieces, 2).Array[3].Array[1, 4], Property.OneOf(65001, 65001, 1252, 10000))
            .Holds(
                400,
                sample =>
                {
                    byte[] bytes = Scratch.Bytes(
                        "a,b,c\n" + string.Concat(sample.Item1.Select(row => string.Join(',', row) + "\n")),
                        sample.Item2
                    );
                    var options = new ReadOptions { Delimiter = ",", HeaderLine = 1 };
                    foreach (
                        Fault fault in Audit(_scratch.Open(bytes, options: options))
                            .Where(fault =>
                                fault
                                    is
                                {
                                    Fixes: not null,
                                    Severity: Severity.Warning,
                                    Check: not (AuditCheck.DuplicateRecord or AuditCheck.BrokenRecord)
                                }
                            )
                    )
                    {
                        FileTable table = _scratch.Open(bytes, options: options);
                        new TableSaver(
                            new CleaningFix(table, CleaningFor(fault, table)),
                            new SaveTarget(_scratch.PathOf("out.csv"), true)
                        ).Save();
                        Assert.DoesNotContain(
                            Audit(
                                _scratch.Reopen(
                                    "out.csv",
                                    options with
                                    {
                                        Encoding = table.Encoding.Guess is null ? table.Encoding.Encoding : null,
                                    }
                                )
                            ),
                            left =>
                                left.Check == fault.Check
                                && left.Field == fault.Field
                                && (left.Fixes is not null || left.Message == fault.Message)
                        );
                        named++;
                    }
                }
            );
        Assert.InRange(named, 400, int.MaxValue);
    }

    [Theory]
    [InlineData("\e[1;32mok\e[0m", "ok")]
    [InlineData("\e]0;title\aok\e(B\e[m", "ok")]
    [InlineData("a\e[note]", "a[note]")]
    [InlineData("\e$BEl5~\e(B", "\e$BEl5~\e(B")]
    public void An_escape_sequence_goes_whole(string text, string expected) =>
        Assert.Equal(expected, CleanerChain.Safe(AnyTable).Cleaned(text));

    [Theory]
    [InlineData("id\u0002name\n1\u0002a\n2\u0002b\n", true)]
    [InlineData("id,tags\n1,a\u0002b\n2,c\u0002d\n3,e\u0002f\n4,g\u0002h\n", true)]
    [InlineData("id,tags\n1,a\u0002b\n2,c\n3,e\n4,g\n", false)]
    public void A_control_that_divides_the_lines_evenly_stays(string text, bool stays) =>
        Assert.Equal(stays ? "a\u0002b" : "ab", CleanerChain.Safe(_scratch.Open(text)).Cleaned("a\u0002b"));

    [Fact]
    public void No_cell_starts_a_formula_whatever_the_reader_splits_at() =>
        Property
            .TextOf(["=", "+x", "@", "-y", ";", ",", "\t", "\n", "\r\n", " ", "a", "1"], 7)
            .Holds(
                3000,
                value =>
                {
                    foreach (char splitter in ",;\t")
                    {
                        Assert.DoesNotContain(
                            ExcelGuard.Defuse(value).Split(splitter, '\n', '\r'),
                            cell => cell.TrimStart(' ') is ['=' or '+' or '-' or '@', ..]
                        );
                    }
                }
            );

    private static List<Fault> Audit(Table table) => new TableAudit(table, new(Enum.GetValues<AuditCheck>())).Faults;

    private static Cleaning CleaningFor(Fault fault, Table table)
    {
        FieldPicker? field = fault.Field is null ? null : (fields, _) => [fields.IndexOf(fault.Field)];
        return fault.Fixes!.Name switch
        {
            "Remove-Gremlin" => Cleaning.Of([SafeFix.Gremlin], table) with { Fields = field },
            "Repair-Mojibake" => Cleaning.Of([SafeFix.Mojibake], table) with { Fields = field },
            "Remove-PadWhitespace" => Cleaning.Of([SafeFix.PadWhitespace], table) with { Fields = field },
            "Remove-BlankRecord" => Cleaning.Of([SafeFix.BlankRecord], table),
            "Remove-EmptyField" => new Cleaning { RemovesEmptyFields = true },
            var other => throw new InvalidOperationException($"No test runs {other}."),
        };
    }
}
