using DataCleaner.Audit;
using DataCleaner.Audit.Report;
using DataCleaner.Auditing;
using DataCleaner.Columns;
using DataCleaner.Formats.Delimited;

namespace DataCleaner.Tests;

public sealed class AuditTests : IDisposable
{
    private static readonly AuditOptions Everything = new(Enum.GetValues<AuditCheck>()) { ProfilesFields = true };

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Findings_do_not_depend_on_threads_or_blocks()
    {
        var random = new Random(9);
        string[] notes =
        [
            "fine",
            "Fine",
            "fine",
            " pad",
            "a\u00A0b",
            "MÃ¼ller",
            "\"open",
            "12\" pipe",
            "\"two\nlines\"",
            "x,y",
            "",
        ];
        string text =
            "id,town,state,lat,lon,note\n"
            + string.Concat(
                Enumerable
                    .Range(0, 60_000)
                    .Select(i =>
                        i % 20_000 == 5
                            ? $"0,long,\"{string.Concat(Enumerable.Repeat("line\n", 40_000))}\",1,2,\n"
                            : $"{i},t{i % 500},s{(i % 999 == 0 ? 99 : i % 500 % 7)},1,{(i % 77 == 0 ? "" : "2")},{notes[random.Next(50) == 0 ? random.Next(notes.Length) : 0]}\n"
                    )
            );
        List<Finding> Audit(ReadTuning tuning) =>
            [.. new TableAudit(_scratch.Open(text, options: new() { Tuning = tuning }), Everything).Findings];

        List<Finding> expected = Audit(new ReadTuning(1 << 22, 1, false, Limits.RecordBytes));
        Assert.Superset(
            new HashSet<string>
            {
                "BrokenRecord",
                "Mojibake",
                "FieldPair",
                "DuplicateRecord",
                "Gremlin",
                "PadWhitespace",
                "RepeatedKey",
                "OneToMany",
                "PseudoDuplicate",
                "Spacing",
            },
            expected.Select(finding => finding.Check).ToHashSet()
        );
        Assert.Equal(expected, Audit(ReadTuning.Default with { BlockSize = 3000, Threads = 6 }));
        Assert.Equal(expected, Audit(ReadTuning.Default));
    }

    [Fact]
    public void Every_name_has_one_check_with_words_of_its_own()
    {
        Assert.Equal(Enum.GetValues<AuditCheck>(), AllChecks.List.Select(check => check.Name).Order());
        Assert.Distinct(AllChecks.List.Select(check => check.Info.Title));
        Assert.Distinct(AllChecks.List.Select(check => check.Info.Why));
    }

    [Fact]
    public void A_gremlin_inside_mojibake_is_told_once_and_not_to_be_removed()
    {
        foreach (AuditOptions options in (AuditOptions[])[Everything, new([AuditCheck.Gremlin])])
        {
            Finding only = Assert.Single(new TableAudit(_scratch.Open("a,b\n1,DÃ\u00ADaz\n"), options).Findings);
            Assert.EndsWith("Fix: Repair-Mojibake.", only.Message);
        }
    }

    [Fact]
    public void A_member_of_a_zip_may_have_any_name()
    {
        FileTable table = _scratch.Open(Scratch.Zip(("a|b\"<.t>sv", Scratch.Bytes("a,b\n1, x\n"))), "t.zip");
        Assert.Contains("-Destination &#39;t-cleaned.csv&#39;", HtmlReport.Render([new TableAudit(table, Everything)]));
    }

    [Fact]
    public void A_store_that_spills_gives_the_same_cases()
    {
        string[] towns = ["Leeds,Yorkshire", "Bath,Somerset", "Truro,Cornwall", "York,Yorkshire", "Wells,Somerset"],
            faults = ["Ledes,Yorkshire,3", " Bath,Somerset,N/A", "Truro,Somerset,4", "York,,900000"];
        string text =
            "town,county,rain\n"
            + string.Concat(
                Enumerable
                    .Range(0, 120_000)
                    .Select(i => i % 9000 == 1 ? faults[i / 9000 % 4] + "\n" : $"{towns[i % 5]},{i % 31}\n")
            );

        // Each of the 360,000 cells takes a byte or more, so the small limit holds the distinct values but few of the cells.
        List<AuditCase> Cases(long memoryLimit) =>
            [
                .. new TableAudit(
                    _scratch.Open(text),
                    Everything with
                    {
                        Checks = [.. Everything.Checks.Except([AuditCheck.DuplicateRecord])],
                        ListsCases = true,
                        MemoryLimit = memoryLimit,
                    }
                ).Cases.Select(one => one with { Path = null }),
            ];
        List<AuditCase> inMemory = Cases(128 << 20);
        Assert.Superset(
            new HashSet<string> { "Typo", "Placeholder", "OneToMany", "Outlier" },
            inMemory.Select(one => one.Check).ToHashSet()
        );
        Assert.Equal(inMemory, Cases(100_000));
    }

    [Fact]
    public void A_check_that_is_cut_short_says_so()
    {
        string text =
            "town,state\n"
            + string.Concat(
                Enumerable
                    .Range(0, 6000)
                    .Select(i => $"{(char)(0x4E00 + (i % 2000))} town,state {(i == 5 ? 1 : i % 2000 % 9)}\n")
            );
        var audit = new TableAudit(_scratch.Open(text), Everything with { MemoryLimit = 20_000 });
        Assert.Equal(
            ["PseudoDuplicate", "OneToMany"],
            audit.Findings.Where(finding => finding.Message.Contains("memory limit")).Select(finding => finding.Check)
        );
    }

    [Theory]
    [InlineData("decimalLatitude,decimalLongitude,verbatimLatitude,verbatimLongitude", "0 1/2 3")]
    [InlineData("LON,id,LAT", "2 0")]
    [InlineData("start_lat,start_lng,end_lat,end_lng", "0 1/2 3")]
    [InlineData("Lat (deg),Long (deg),latdd,longdd", "0 1/2 3")]
    [InlineData("utmEasting,utmNorthing", "0 1")]
    [InlineData("latin,longing,plate,along,lat,length", "")]
    public void Coordinates_are_paired_by_name(string names, string pairs) =>
        Assert.Equal(
            pairs,
            string.Join('/', CoordinatePairs.In(names.Split(',')).Select(pair => string.Join(' ', pair)))
        );

    [Fact]
    public void Markup_stays_text_in_the_report()
    {
        const string Markup = "<x-evil a='\"'>{0}&lt;";
        string field = $"\"{Markup.Replace("\"", "\"\"")}",
            name = OperatingSystem.IsWindows() ? "a&b.csv" : "<x-evil>.csv";
        string text =
            $"{field} \",{field}\",lat,lon\n{field}\u00A0\",{field}Ã©\",1,\n{field}\",,1,2\n{field}\",,1,2\n{field}\"\n";
        string html = HtmlReport.Render([new TableAudit(_scratch.Open(text, name), Everything)]);
        Assert.DoesNotContain("<x-evil", html);
        Assert.Contains("&lt;x-evil a=&#39;&quot;&#39;&gt;{0}&amp;lt;", html);
        Assert.DoesNotContain(_scratch.Folder, html);
        Assert.DoesNotMatch("<script|https?:|url\\(|@import", html);
    }
}
