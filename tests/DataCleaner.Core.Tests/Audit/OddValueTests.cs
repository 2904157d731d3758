using System.Globalization;
using DataCleaner.Audit;

namespace DataCleaner.Tests;

public sealed class OddValueTests : IDisposable
{
    private static readonly string[] Habitats = ["woodland", "grassland", "saltmarsh", "zone 1", "inland dune"];
    private static readonly string[] States = ["Tasmania", "Victoria", "Queensland", "Ohio", "Bavaria"];

    private static readonly Dictionary<string, Func<int, string>> Fields = new()
    {
        ["mass"] = i => $"{20 + (i * 7 % 13)}.5",
        ["count"] = i => $"{1 + (i * 7 % 40)}",
        ["income"] = i => $"{(int)(1e7 / i / i) + i}",
        ["price"] = i => $"${10 + (i % 7)}",
        ["p"] = i => $"{1 + (i % 9)}.5E+0{i % 8}",
        ["day"] = i => $"{new DateTime(2020, 1, 1).AddDays(i):yyyy-MM-dd}",
        ["born"] = i => new DateTime(1990, 1, 1).AddDays(i * 3).ToString("dd/MM/yyyy", CultureInfo.InvariantCulture),
        ["year"] = i => $"{1960 + (i % 60)}",
        ["month"] = i => $"{1 + (i % 12)}",
        ["latitude"] = i => $"-4{i % 4}.{i}",
        ["lat"] = i => $"{5_250_000 + (i * 37)}",
        ["zip"] = i => $"{i * 397 % 30_000:00000}",
        ["barcode"] = i => $"{204_512_340_000 + i}",
        ["serial"] = i => $"{1_234_567_890_123_456_000 + i}",
        ["tag"] = i => $"AB-{i * 7:0000}",
        ["plot"] = i => $"P{i}",
        ["checked"] = i => i % 3 == 0 ? "no" : "yes",
        ["country"] = i => ((string[])["ZA", "BW", "AO", "ZM", "NZ"])[i % 5],
        ["result"] = i => i % 2 == 0 ? "+" : "++",
        ["habitat"] = i => Habitats[i % 5],
        ["datum"] = _ => "WGS84",
        ["size"] = i => $"{i % 90} patients",
        ["guess"] = i => $"about {100 + i}",
        ["mixed"] = i => i % 3 == 0 ? States[i % 5] : $"{i}",
        ["page"] = i => $"<p>Text {i % 9}</p>",
        ["name"] = i => $"{States[i % 5]} é{new string('x', i % 40)} {i}",
        ["prose"] = i => $"The {i}th visit was made in the rain, and nothing at all was found on that day.",
    };

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("mass", "k.A.", "Placeholder")]
    [InlineData("mass", "-999", "Placeholder")]
    [InlineData("mass", "None", "Placeholder")]
    [InlineData("habitat", "NULL", "Placeholder")]
    [InlineData("mass", "heavy", "WrongType")]
    [InlineData("born", "30/02/1991", "WrongType")]
    [InlineData("mass", "21,5", "MixedFormat 21.5")]
    [InlineData("mass", "21.5%", "MixedFormat 21.5")]
    [InlineData("count", "007", "MixedFormat 7")]
    [InlineData("price", "$012", "MixedFormat $12")]
    [InlineData("serial", "01234567890123456789", "MixedFormat 1234567890123456789")]
    [InlineData("price", "€12", "MixedFormat")]
    [InlineData("born", "1990-04-03", "MixedFormat 03/04/1990")]
    [InlineData("born", "04/25/1990", "MixedFormat 25/04/1990")]
    [InlineData("day", "03/04/2020", "MixedFormat")]
    [InlineData("checked", "Y", "Synonym yes")]
    [InlineData("zip", "7870", "MixedFormat 07870")]
    [InlineData("tag", "ab-0001", "MixedFormat AB-0001")]
    [InlineData("mass", "#REF!", "SpreadsheetDamage")]
    [InlineData("barcode", "2.04512E+11", "SpreadsheetDamage")]
    [InlineData("tag", "3-Feb", "SpreadsheetDamage")]
    [InlineData("day", "43900", "SpreadsheetDamage 2020-03-10")]
    [InlineData("zip", "=\"007\"", "SpreadsheetDamage 007")]
    [InlineData("datum", "WGS85|WGS86", "SpreadsheetDamage WGS84|SpreadsheetDamage WGS84")]
    [InlineData("datum", "WGS72", "StrayCode")]
    [InlineData("habitat", "woodlamd", "Typo woodland")]
    [InlineData("habitat", "garsslnad", "Typo grassland")]
    [InlineData("size", "37 patinets", "Typo 37 patients")]
    [InlineData("size", "137 pat1ents", "Typo 137 patients")]
    [InlineData("guess", "ab0ut 37", "Typo about 37")]
    [InlineData("year", "2091", "Outlier")]
    [InlineData("latitude", "42.5", "Outlier -42.5")]
    [InlineData("latitude", "-95.5", "OutOfRange")]
    [InlineData("month", "13", "OutOfRange")]
    [InlineData("barcode", "204512340001", "RepeatedKey")]
    [InlineData("name", "Caf&#233; <i>x</i>", "Markup Café x")]
    [InlineData("name", @"Caf\u00e9", "Markup Café")]
    [InlineData("name", "Bj?rn", "LostCharacter")]
    [InlineData("name", "M\u043Escow", "MixedScript Moscow")]
    [InlineData("name", "Мoсква", "MixedScript Москва")]
    [InlineData("name", "Cafe\u0301", "Combining Café")]
    [InlineData("name", "Acer (L.", "Bracket")]
    [InlineData("name", "Red\nGum", "Spacing Red Gum")]
    public void Finds(string field, string planted, string expected) => Assert.Equal(expected, Odd(field, planted));

    [Theory]
    [InlineData("country", "NA|ZW")]
    [InlineData("result", "-")]
    [InlineData("habitat", "None|Unknown|zone 2|land dune|dune| woodland |wood\u00ADland")]
    [InlineData("mixed", "heavy")]
    [InlineData("day", "2020-03|2020|2020-03-01/2020-03-05")]
    [InlineData("price", "$13")]
    [InlineData("p", "2.04512E+07")]
    [InlineData("plot", "P1000")]
    [InlineData("income", "30000000")]
    [InlineData("count", " 12|0")]
    [InlineData("lat", "5251000")]
    [InlineData(
        "name",
        "<5|AT&T|http://a.example/?b&amp;c|Why?|5 µg|β-carotene|1) first|fine :)|東京タワーa|हिन्दी|MÃ¼ller"
    )]
    [InlineData("habitat", "Cafe\u0301")]
    [InlineData("page", "<i>x</i> &amp; y")]
    [InlineData("prose", "It rained.  We left (early")]
    public void Leaves_alone(string field, string planted) => Assert.Equal("", Odd(field, planted));

    [Fact]
    public void Cut_values_are_found_and_codes_of_one_length_are_not()
    {
        Assert.Equal(
            "Truncated|Truncated",
            Odd("name", $"{new string('a', 200)} {new string('b', 54)}|c {new string('d', 253)}")
        );
        Assert.Equal("", Odd("tag", "AB-0001"));
    }

    [Fact]
    public void A_plurality_of_sources_decides_but_a_tie_does_not()
    {
        string Time(int service, int source) =>
            $"{service % 24:00}:{(service == 0 ? source % 2 : source * service % 7 < 4 ? 30 : source + 2):00}";
        List<OddValue> found = Found(
            "source,service,time",
            600,
            i => $"site {(char)('a' + (i / 30))},S{i % 30},{Time(i % 30, i / 30)}"
        );
        Assert.InRange(found.Count, 150, 300);
        Assert.All(found, odd => Assert.Equal(("Conflict", ":30"), (odd.Kind, odd.Suggested![2..])));
        Assert.DoesNotContain(found, odd => (odd.Record - 1) % 30 == 0);
    }

    [Fact]
    public void Chance_and_change_over_time_are_no_conflict()
    {
        var random = new Random(4);
        Assert.Empty(Found("town,state", 400, i => $"town {i % 20},{States[random.Next(5)]}"));
        Assert.Empty(
            Found("club,state", 400, i => $"club {i % 20},{States[(i + (i > 330 && i % 20 < 8 ? 1 : 0)) % 5]}")
        );
    }

    [Fact]
    public void A_gap_is_missing_only_in_a_field_that_is_mostly_filled()
    {
        Assert.Equal(
            "Missing",
            Assert.Single(Found("site,state", 200, i => $"site {i % 20},{(i == 50 ? "" : States[i % 5])}")).Kind
        );
        Assert.Empty(Found("site,state", 200, i => $"site {i % 20},{(i % 3 > 0 ? "" : States[i % 5])}"));
    }

    [Fact]
    public void An_order_is_known_by_name_or_by_holding()
    {
        string Days(int i) =>
            $"{new DateTime(2020, 1, 1).AddDays(i * 37 % 300):yyyy-MM-dd},{new DateTime(2020, 1, 1).AddDays((i * 37 % 300) + (i == 7 ? -3 : i % 9)):yyyy-MM-dd}";
        Assert.Equal(
            (8, "shipped", "OutOfOrder"),
            Found("ordered,shipped", 200, Days).Select(odd => (odd.Record, odd.Field, odd.Kind)).Single()
        );
        Assert.Empty(Found("start_x,end_x", 200, i => $"{i * 7 % 50},{i * 11 % 53}"));
    }

    [Fact]
    public void Null_island_is_out_of_range() =>
        Assert.Equal(
            ["OutOfRange", "OutOfRange"],
            Found("lat,lon", 200, i => i == 9 ? "0,0" : $"{(i % 60) - 30},{i + 1}").Select(odd => odd.Kind)
        );

    [Fact]
    public void A_duplicate_record_and_a_shared_measurement_are_no_repeated_key()
    {
        Assert.Empty(Found("id,v", 200, i => i == 9 ? "3,x3" : $"{i},x{i % 4}"));
        Assert.Empty(Found("area,v", 200, i => $"{1000 + ((i == 9 ? 3 : i) * 7919 % 9001)},x{i % 4}"));
    }

    [Fact]
    public void A_record_that_was_entered_twice_is_found_unless_chance_explains_it()
    {
        static string Answers(int i) => $"{i % 47},{i % 53},{i % 59},{i % 61},{i % 67},{i % 71}";
        long[] Counts(Func<int, string> line)
        {
            Table table = _scratch.Open(string.Join('\n', Enumerable.Range(0, 200).Select(line).Prepend("id,a,b,c,d,e,f")));
            var options = new AuditOptions([Auditing.AuditCheck.SimilarRecord]);
            return [.. new TableAudit(table, options).Findings.Select(finding => finding.Count)];
        }
        Assert.Equal([2], Counts(i => $"{i},{Answers(i == 90 ? 40 : i)}"));
        Assert.Empty(Counts(i => $"{i},{string.Join(',', $"{(i == 90 ? 40 : i):000}000".ToCharArray())}"));
    }

    [Fact]
    public void Twin_fields_conflict_where_they_differ_unless_their_names_allow_it()
    {
        static string Line(int i) => $"x,K{1000 + (i * 7)},K{(i == 50 ? 1001 : 1000) + (i * 7)}";
        OddValue odd = Assert.Single(Found("kind,Case,Case.1", 200, Line));
        Assert.Equal(("Conflict", 51, "Case.1", null), (odd.Kind, odd.Record, odd.Field, odd.Suggested));
        Assert.Empty(Found("kind,taxon,accepted", 200, Line));
    }

    [Fact]
    public void Results_depend_on_neither_threads_nor_culture_nor_piping()
    {
        string[] names = [.. Fields.Keys];
        var random = new Random(11);
        string[] faults = ["NA", "heavy", "21,5", "#REF!", "woodlnad", "a  b", "7 April 2020", "99999.5"];
        List<string[]> records =
        [
            .. Enumerable
                .Range(1, 4000)
                .Select(i =>
                    Array.ConvertAll(
                        names,
                        name => random.Next(300) == 0 ? faults[random.Next(faults.Length)] : Fields[name](i)
                    )
                ),
        ];
        string text = string.Join('\n', records.Prepend(names).Select(record => string.Join('\t', record)));

        // So little memory that many fields cannot be held whole.
        List<string> Results(Table table)
        {
            var audit = new TableAudit(
                table,
                new(Enum.GetValues<Auditing.AuditCheck>()) { MemoryLimit = 1 << 20, ProfilesFields = true }
            );
            return
            [
                .. new OddValueQuery(table, Emptiness.Default)
                    .Results()
                    .Select(odd =>
                        FormattableString.Invariant(
                            $"{odd with { Path = null, Line = null, Confidence = 0 }} {odd.Confidence}"
                        )
                    ),
                .. audit.Findings.Select(finding => finding.Message),
                .. audit.Fields.Select(field =>
                    (field.Profile with { Path = null, Mean = null, Median = null }).ToString()
                    + FormattableString.Invariant($"{field.Profile.Mean} {field.Profile.Median}")
                ),
            ];
        }

        List<string> expected = Results(
            _scratch.Open(text, options: new() { Tuning = new(1 << 22, 1, false, Limits.RecordBytes) })
        );
        Assert.Contains(expected, line => line.Contains("IsExact = False"));
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        try
        {
            Assert.Equal(
                expected,
                Results(
                    _scratch.Open(
                        text,
                        options: new() { Tuning = ReadTuning.Default with { BlockSize = 3000, Threads = 6 } }
                    )
                )
            );
            Assert.Equal(expected, Results(_scratch.Piped(names, records)));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private string Odd(string field, string planted)
    {
        string[] values = planted.Split('|');
        IEnumerable<string[]> records = Enumerable
            .Range(1, 200)
            .Select(i =>
                (string[])[i >= 100 && i - 100 < values.Length ? values[i - 100] : Fields[field](i), $"n{i % 19}"]
            );
        return string.Join(
            '|',
            new OddValueQuery(_scratch.Piped([field, "other"], records), Emptiness.Default)
                .Results()
                .Select(odd => $"{odd.Kind} {odd.Suggested}".Trim())
        );
    }

    private List<OddValue> Found(string header, int count, Func<int, string> line) =>
        new OddValueQuery(
            _scratch.Open(string.Join('\n', Enumerable.Range(0, count).Select(line).Prepend(header))),
            Emptiness.Default
        ).Results();
}
