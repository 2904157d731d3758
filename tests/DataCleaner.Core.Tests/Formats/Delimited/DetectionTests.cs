using DataCleaner.Formats.Delimited;

namespace DataCleaner.Tests;

public class DetectionTests
{
    [Theory]
    [InlineData("a,b", "a|b", "")]
    [InlineData("a;b\n1,5;2", "a|b", "1,5|2")]
    [InlineData(
        "name;note\nAnn;cold, wet, windy\nBo;dry, hot, still\n",
        "name|note",
        "Ann|cold, wet, windy/Bo|dry, hot, still"
    )]
    [InlineData("price, net;price, gross\n1,5;2,5\n3,5;4,5\n", "price, net|price, gross", "1,5|2,5/3,5|4,5")]
    [InlineData("id,tags\n1,a|b|c\n2,d|e|f\n3,g|h|i\n", "id|tags", "1|a|b|c/2|d|e|f/3|g|h|i")]
    [InlineData("name,tags\nAnn,x;y;z\nBo,p;q;r\nCy,s;t;u\n", "name|tags", "Ann|x;y;z/Bo|p;q;r/Cy|s;t;u")]
    [InlineData(
        "id\tjson\n1\t{\"a\":1,\"b\":[1,2]}\n2\t{\"a\":2,\"b\":[3,4]}\n",
        "id|json",
        "1|{\"a\":1,\"b\":[1,2]}/2|{\"a\":2,\"b\":[3,4]}"
    )]
    [InlineData("id;json\n1;\"{\"\"a\"\":1,\"\"b\"\":2}\"\n", "id|json", "1|{\"a\":1,\"b\":2}")]
    [InlineData(
        "payload\n{\"a\":1,\"b\":2}\n{\"a\":3,\"b\":4}\n{\"a\":5,\"b\":6}\n",
        "payload",
        "{\"a\":1,\"b\":2}/{\"a\":3,\"b\":4}/{\"a\":5,\"b\":6}"
    )]
    [InlineData("name\nSmith, John\nDoe, Jane\nRoe, Rick\n", "name", "Smith, John/Doe, Jane/Roe, Rick")]
    [InlineData("place\nHobart, Tas, AU\nPerth, WA, AU\n", "place", "Hobart, Tas, AU/Perth, WA, AU")]
    [InlineData("price\n1,5\n2,5\n3,5\n", "price", "1,5/2,5/3,5")]
    [InlineData("amount\n$1,200\n$3,400\n", "amount", "$1,200/$3,400")]
    [InlineData("size\nca. 1,5\nca. 2,5\nca. 3,5\n", "size", "ca. 1,5/ca. 2,5/ca. 3,5")]
    [InlineData("Name, in full\nAnn\nBo\n", "Name, in full", "Ann/Bo")]
    [InlineData("name\n\"Smith, John\"\n\nAnn\n", "name", "Smith, John//Ann")]
    [InlineData("id, name, town\n1, Ann, Hull\n", "id|name|town", "1| Ann| Hull")]
    [InlineData("a | b\n1,5 | x, y\n", "a|b", "1,5 | x, y")]
    [InlineData("\"a,b\";\"c\"\n\"1,2\";\"3\"\n", "a,b|c", "1,2|3")]
    [InlineData("mass (g, dry)\tn\n1,5\t2\n", "mass (g, dry)|n", "1,5|2")]
    [InlineData(",a,b\n0,x,y\n", "Field1|a|b", "0|x|y")]
    [InlineData(",name\n0,x\n1,y\n", "Field1|name", "0|x/1|y")]
    [InlineData("id,,\n2024-01-05,x,y\n2024-01-06,p,q\n", "id|Field2|Field3", "2024-01-05|x|y/2024-01-06|p|q")]
    [InlineData("sep=|\r\na|b\r\n1,2|3\r\n", "a|b", "1,2|3")]
    [InlineData("#TYPE of thing,n\nx,1\n", "#TYPE of thing|n", "x|1")]
    [InlineData("a\rb,c\n1,2\n3,4\n", "a\rb|c", "1|2/3|4")]
    [InlineData("\"a\nb\",c\r1,2\r3,4\r", "a\nb|c", "1|2/3|4")]
    [InlineData("a,b\r1,2\n", "a|b", "1|2")]
    [InlineData("a,b\r\r\n1,2\r\r\n", "a|b", "1|2\r")]
    [InlineData("PAR1,RIFF\n1,2\n", "PAR1|RIFF", "1|2")]
    [InlineData("a,a,a_2,Field4,\n1,2,3,4,5\n", "a|a_3|a_2|Field4|Field5", "1|2|3|4|5")]
    public void An_ordinary_file_needs_no_option_and_gets_no_warning(string text, string names, string records)
    {
        foreach (string name in (string[])["t.csv", "t.txt"])
        {
            using var scratch = new Scratch();
            FileTable table = scratch.Open(text, name);
            Assert.Equal((names, records), (string.Join('|', table.Fields.Names), table.Text()));
            Assert.Empty(scratch.Warnings);
        }
    }

    [Theory]
    [InlineData("Sales 2024\nid,item\n1,pen\n", 2, "1|pen")]
    [InlineData("Sales 2024\nname,town\nAnn,Hull\n", 2, "Ann|Hull")]
    [InlineData("Sales, 2024\nid;price\n1;2,5\n2;3,5\n", 2, "1|2,5/2|3,5")]
    [InlineData("Report\n\nname, town\nAnn, Hull\n", 3, "Ann| Hull")]
    [InlineData(";Sales;\n;;\n\n;a;b\nx;1;2\n", 4, "x|1|2")]
    [InlineData("\"Two\nlines\",\nid,item\n1,pen\n", 3, "1|pen")]
    [InlineData("# made today, by hand\n# units: m, kg\nid\tmass\n1\t2\n", 3, "1|2")]
    [InlineData("# a note\n id , tree \nx , Celtis\ny , Acer\n", 2, "x | Celtis/y | Acer")]
    [InlineData("Years\ncountry,2020,2021\nAU,1,2\n", 2, "AU|1|2")]
    public void Titles_are_skipped_with_one_warning(string text, long headerLine, string records)
    {
        using var scratch = new Scratch();
        FileTable table = scratch.Open(text);
        Assert.Equal((headerLine, records), (table.HeaderLine!.Value, table.Text()));
        Assert.Contains("-HeaderLine 1", Assert.Single(scratch.Warnings));
    }

    [Theory]
    [InlineData("a,b|c\n1,x|y\n", "-Delimiter Pipe")]
    [InlineData("Place,,Counts,\ntown,state,adults,young\nHull,X,1,2\n", "-HeaderLine 2")]
    [InlineData("1971\n2.25,137.5\n3.5,778.25\n", "-Delimiter Comma")]
    [InlineData("Report\n2020,5,6\n2021,7,8\n", "-Delimiter Comma")]
    [InlineData("Station,X\n2020,5\nid,a,b,c\n1,2,3,4\n5,6,7,8\n9,1,2,3\n", "-HeaderLine 3")]
    [InlineData("a,b,c\n1,2\n3,4,5\n6,7,8,9\n", "2 records without the expected 3 fields, the first on line 2")]
    [InlineData("id,place,n\n1,\"5 km N,6\n2,pipe 12\",7\n", "-Quoting None")]
    public void A_doubt_names_its_remedy(string text, string remedy)
    {
        using var scratch = new Scratch();
        scratch.Open(text).Rows();
        Assert.Contains(remedy, Assert.Single(scratch.Warnings));
    }

    [Fact]
    public void Generated_hard_files_are_all_detected()
    {
        string[][] kinds =
        [
            ["1", "27", "3051"],
            ["1,5", "20,25", "-3,0"],
            ["2.5", "-0.75"],
            ["2024-01-05", "5/1/2024 10:30"],
            ["cold, wet and windy", "dry", "by the ford, 2 km N, in scrub"],
            ["a; b", "c; d; e"],
            ["x|y", "z"],
            ["{\"a\":1,\"b\":[2,3]}", "{}"],
            ["12\" pipe", "42°52'10\"S"],
            ["", "", "note"],
            ["two\nlines", "one"],
            ["http://x.example/?a=1,2;b"],
        ];
        var random = new Random(3);
        var missed = new List<string>();
        using var scratch = new Scratch();
        for (int file = 0; file < 1500; file++)
        {
            string delimiter = Delimiters.Detectable[random.Next(4)];
            string[][] columns =
            [
                .. Enumerable.Range(0, random.Next(2, 7)).Select(_ => kinds[random.Next(kinds.Length)]),
            ];
            bool quotesAll = random.Next(5) == 0,
                isRagged = random.Next(5) == 0;
            string Line(IEnumerable<string> values) =>
                string.Join(
                    delimiter,
                    values.Select(value =>
                        quotesAll
                        || value.Contains(delimiter)
                        || value.Contains('\n')
                        || (value.Contains('"') && delimiter != "\t")
                            ? $"\"{value.Replace("\"", "\"\"")}\""
                            : value
                    )
                ) + "\n";
            int titles = random.Next(4) == 0 ? random.Next(1, 60) : 0;
            string text =
                string.Concat(
                    Enumerable.Repeat(
                        delimiter == "," ? "Exported from the store\n" : "Exported today, from the store\n",
                        titles
                    )
                )
                + (titles > 0 ? "\n" : "")
                + Line(columns.Select((_, i) => $"name {i}"))
                + string.Concat(
                    Enumerable
                        .Range(0, random.Next(1, 12))
                        .Select(row =>
                            Line(
                                columns
                                    .Select(kind => kind[random.Next(kind.Length)])
                                    .SkipLast(isRagged && row % 4 == 3 ? 1 : 0)
                            )
                        )
                );
            FileTable table = scratch.Open(text, random.Next(2) == 0 ? "t.csv" : "t.txt");
            if (table.Dialect.Delimiter != delimiter || table.Fields.Count != columns.Length)
                missed.Add(text[Math.Max(0, text.LastIndexOf("Exported", StringComparison.Ordinal))..]);
        }
        Assert.True(
            missed.Count == 0,
            $"{missed.Count} missed:\n{string.Join("\n----\n", missed.OrderBy(text => text.Length).Take(5))}"
        );
    }

    [Theory]
    [InlineData(CodePages.Utf16)]
    [InlineData(CodePages.Utf16BigEndian)]
    [InlineData(CodePages.Utf32)]
    [InlineData(CodePages.Utf32BigEndian)]
    public void Wide_text_is_recognised_without_a_BOM(int codePage)
    {
        using var scratch = new Scratch();
        Assert.Equal(
            "東京都新宿区|日本国関東地方/大阪府大阪市|日本国近畿地方",
            scratch
                .Open(
                    Scratch.Bytes(
                        "都市名称,地方名称\n東京都新宿区,日本国関東地方\n大阪府大阪市,日本国近畿地方\n",
                        codePage
                    )
                )
                .Text()
        );
        Assert.Equal("1|2", scratch.Open(Scratch.Bytes("a,b\n1,2", codePage)).Text());
    }

    [Theory]
    [InlineData("a,b\n1,\0\n")]
    [InlineData("a,b\n\0\0\0\0\0\0\0\0,\0\0\0\0\n")]
    [InlineData("a\0,b\0\n1\0,2\0\n")]
    [InlineData(
        "id,note\n1,x\u0001\u0002\u0003\u0004\u0005\u0006\u0007\u0008\u000B\u000C\u000E\u000F\u0010\u0011y\n2,z\n"
    )]
    public void Controls_do_not_make_text_binary(string text)
    {
        using var scratch = new Scratch();
        Assert.Equal(text.Split('\n')[1].Split(','), scratch.Open(text).Records()[0]);
    }

    [Fact]
    public void Noise_is_not_a_table()
    {
        using var scratch = new Scratch();
        for (int seed = 0; seed < 50; seed++)
        {
            byte[] noise = new byte[2000];
            new Random(seed).NextBytes(noise);
            Assert.Equal(ErrorId.NotATable, Property.ErrorOf(() => scratch.Open(noise)));
        }
    }
}
