using DataCleaner.Standards;
using DataCleaner.Standards.Json;
using DataCleaner.Standards.Schemas;

namespace DataCleaner.Tests;

public sealed class SchemaTableTests : IDisposable
{
    private const string Fields = "`fields`: [{ `name`: `a`, `type`: `integer` }, { `name`: `b`, `type`: `number` }]";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("`fieldsMatch`: `exact`", "a,b\n1,2\n", "")]
    [InlineData("`fieldsMatch`: `exact`", "b,a\n1.5,2\n", "0 b fields, 0 a fields")]
    [InlineData("`fieldsMatch`: `exact`", "a,B,c\n1,x,3\n", "0 B fields, 0 c fields, 1 B type")]
    [InlineData("`fieldsMatch`: `exact`", "a,b\n1,2\n3\n4,5,6\n7,8\n", "2 b fields, 3 Field3 fields")]
    [InlineData("`fieldsMatch`: `equal`", "b,a\n1.5,2\n", "")]
    [InlineData("`fieldsMatch`: `equal`", "c,a\n1,2\n", "0 c fields, 0 b fields")]
    [InlineData("`fieldsMatch`: `subset`", "c,b,a\nx,1,2\n", "")]
    [InlineData("`fieldsMatch`: `subset`", "c,a\nx,2\n", "0 b fields")]
    [InlineData("`fieldsMatch`: `superset`", "b\n1\n", "")]
    [InlineData("`fieldsMatch`: `superset`, `primaryKey`: `a`", "b,c\n1,2\n", "0 c fields, 0 a required")]
    [InlineData("`fieldsMatch`: `partial`", "c,a\nx,2\n", "")]
    [InlineData("`fieldsMatch`: `partial`", "c,d\nx,2\n", "0 a fields, 0 b fields")]
    [InlineData("`primaryKey`: `a`", "a,b\n1,1\n01,2\n,3\n1,4\n", "2 a primaryKey, 3 a required, 4 a primaryKey")]
    [InlineData("`primaryKey`: [`a`, `b`]", "a,b\n1,2\n2,1\n1,2.0\n", "3 a primaryKey")]
    [InlineData("`uniqueKeys`: [[`b`, `a`]]", "a,b\n1,\n1,\n1,2\n1,2\n", "4 b uniqueKeys")]
    [InlineData(
        "`foreignKeys`: [{ `fields`: `b`, `reference`: { `resource`: ``, `fields`: `a` } }]",
        "a,b\n1,2.0\n2,\n3,4\n",
        "3 b foreignKeys"
    )]
    [InlineData("`missingValues`: [`NA`]", "a,b\nNA,\n", "1 b type")]
    public void A_table_is_held_to_its_fields_and_keys(string more, string text, string expected) =>
        Assert.Equal(
            expected,
            _scratch.Open(text, options: new() { HeaderLine = 1 }).Broken(_scratch.Rules($"{{ {Fields}, {more} }}"))
        );

    [Fact]
    public void A_table_with_no_header_is_matched_by_order() =>
        Assert.Equal(
            "1 Field1 type",
            _scratch.Open("x,2\n", options: new() { NoHeader = true }).Broken(_scratch.Rules($"{{ {Fields} }}"))
        );

    [Fact]
    public void Repeats_do_not_depend_on_threads_or_blocks()
    {
        string text = "a\n" + string.Concat(Enumerable.Range(0, 3000).Select(record => $"{record % 2990}\n"));
        RuleSet rules = _scratch.Rules("{ `fields`: [{ `name`: `a`, `constraints`: { `unique`: true } }] }");
        Assert.Equal(
            string.Join(", ", Enumerable.Range(2991, 10).Select(record => $"{record} a unique")),
            _scratch
                .Open(text, options: new() { Tuning = ReadTuning.Default with { BlockSize = 256, Threads = 4 } })
                .Broken(rules)
        );
    }

    [Theory]
    [InlineData("{\n`fields`: [,] }", "line 2, column 12")]
    [InlineData("{ `fields`: [], `fields`: [] }", "twice")]
    [InlineData("{ `fields`: [{ `name`: `a`, `constraints`: { `pattern`: `((){9999}){9999}` } }] }", "repeats")]
    [InlineData("[]", "must be an object")]
    [InlineData("{}", "fields must be an array")]
    [InlineData("{ `fields`: [{}] }", "fields[0].name is missing")]
    [InlineData("{ `fields`: [{ `name`: `a`, `type`: `date`, `format`: `YYYY` }] }", "fields[0].format")]
    [InlineData(
        "{ `fields`: [{ `name`: `a`, `type`: `date`, `constraints`: { `minimum`: 1 } }] }",
        "constraints.minimum"
    )]
    [InlineData("{ `fields`: [{ `name`: `a`, `constraints`: { `pattern`: `a)|(b` } }] }", "constraints.pattern")]
    [InlineData("{ `fields`: [{ `name`: `a`, `constraints`: { `required`: `yes` } }] }", "constraints.required")]
    [InlineData("{ `fields`: [{ `name`: `a` }], `primaryKey`: [`b`] }", "primaryKey[0]")]
    [InlineData("{ `fields`: [{ `name`: `a` }], `foreignKeys`: [{ `fields`: `a` }] }", "reference.fields")]
    public void A_malformed_schema_names_the_place(string json, string place) =>
        AssertBad(() => _scratch.Rules(json), place);

    [Fact]
    public void A_huge_or_deep_schema_is_refused()
    {
        AssertBad(() => _scratch.Rules(new string('[', 1_000_000)), "nested");
        File.WriteAllBytes(_scratch.PathOf("s.json"), new byte[JsonFile.MostBytes + 1]);
        AssertBad(() => SchemaSource.FromFile(_scratch.PathOf("s.json"), _scratch), "MiB");
    }

    [Fact]
    public void A_runaway_pattern_times_out()
    {
        RuleSet rules = _scratch.Rules("{ `fields`: [{ `name`: `a`, `constraints`: { `pattern`: `(a|aa)+b?` } }] }");
        Assert.Equal(
            ErrorId.PatternTimeout,
            Property.ErrorOf(() => _scratch.Open($"a\n{new string('a', 200)}!\n").Broken(rules))
        );
    }

    [Theory]
    [InlineData("`type`: `object`, `constraints`: { `jsonSchema`: {} } }]", "jsonSchema")]
    [InlineData("`type`: `integer`, `constraints`: { `pattern`: `1` } }]", "pattern")]
    [InlineData("`required`: true }]", "required")]
    [InlineData("`type`: `any` }], `primarykey`: `a`", "primaryKey")]
    [InlineData(
        "`type`: `any` }], `foreignKeys`: [{ `fields`: `a`, `reference`: { `resource`: `x`, `fields`: `a` } }]",
        "another table"
    )]
    public void What_is_not_checked_is_warned_of(string rest, string part)
    {
        _scratch
            .Piped(
                ["a"],
                [
                    [""],
                ]
            )
            .Broken(_scratch.Rules($"{{ `fields`: [{{ `name`: `a`, {rest} }}"));
        Assert.Contains(part, Assert.Single(_scratch.Warnings));
    }

    [Theory]
    [InlineData("`path`: `sub/codes.txt`, `dialect`: { `header`: false }")]
    [InlineData("`data`: [[`code`], [1]]")]
    [InlineData("`data`: [{ `code`: `1` }]")]
    public void A_foreign_key_reaches_another_resource(string source)
    {
        Directory.CreateDirectory(_scratch.PathOf("sub"));
        File.WriteAllText(_scratch.PathOf("sub/codes.txt"), "1\n");
        Assert.Equal("2 a foreignKeys", _scratch.Open("a,b\n1,1\n2,1\n").Broken(Package(source)));
        AssertBad(() => _scratch.Open("a,b\n1,1\n", "other.csv").Broken(Package(source)), "has no table");
    }

    [Theory]
    [InlineData("../codes.csv")]
    [InlineData("/codes.csv")]
    [InlineData("C:/codes.csv")]
    [InlineData("https://example.invalid/codes.csv")]
    [InlineData("link/codes.csv")]
    public void Nothing_outside_the_folder_is_opened(string path)
    {
        using var outside = new Scratch();
        File.WriteAllText(outside.PathOf("codes.csv"), "code\n1\n");
        if (path.StartsWith("link", StringComparison.Ordinal))
            Directory.CreateSymbolicLink(_scratch.PathOf("link"), outside.Folder);
        AssertBad(() => _scratch.Open("a,b\n1,1\n").Broken(Package($"`path`: `{path}`")), "resources[1].path");
        AssertBad(() => _scratch.Rules($"{{ `schema`: `{path}` }}"), "folder or below");
    }

    private static void AssertBad(Func<object> work, string part)
    {
        TableException error = Assert.Throws<TableException>(work);
        Assert.Equal(ErrorId.BadSchema, error.Id);
        Assert.Contains(part, error.Message);
    }

    private RuleSet Package(string source) =>
        _scratch.Rules(
            $$"""
            { `resources`: [
              { `path`: `t.csv`, `schema`: { {{Fields}},
                `foreignKeys`: [{ `fields`: [`a`], `reference`: { `resource`: `codes`, `fields`: [`code`] } }] } },
              { `name`: `codes`, {{source}}, `schema`: { `fields`: [{ `name`: `code` }] } } ] }
            """
        );
}
