using System.Text.RegularExpressions;
using CsCheck;
using DataCleaner.Notation;
using DataCleaner.Standards;
using DataCleaner.Standards.Schemas.Constraints;

namespace DataCleaner.Tests;

public sealed class SchemaFieldTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("`string`, `format`: `email`", "a.b+c@d-e.org¦zoë@köln.de", "a@b¦a..b@c.org¦@b.org¦a b@c.org¦a@-b.org")]
    [InlineData(
        "`string`, `format`: `uri`",
        "https://a.org/b?c=%20#d¦urn:isbn:1",
        "a.org¦http://a b¦http://¦http://a/%zz"
    )]
    [InlineData(
        "`string`, `format`: `uuid`",
        "123E4567-e89b-12d3-a456-426614174000",
        "123e4567¦123e4567-e89b-12d3-a456-42661417400g"
    )]
    [InlineData("`string`, `format`: `binary`", "QUJD¦QQ==", "QUJ¦Q=Q=¦Q===¦QU!D")]
    [InlineData("`number`", "-1.23¦+100.00¦.5¦5.¦1E-400¦NaN¦-inf¦ 7", "1,5¦1e¦.¦-¦1 000¦$5¦-NaN¦1.2.3")]
    [InlineData("`number`, `decimalChar`: `,`, `groupChar`: `.`", "1.234,5¦1,5¦12", "1,2,3¦1,234.5¦.1¦1..2")]
    [InlineData("`number`, `decimalChar`: `·`, `groupChar`: `\u00A0`", "1\u00A0234·5", "1.5")]
    [InlineData("`number`, `bareNumber`: false", "95%¦€95¦EUR -9.5", "none¦1 to 2")]
    [InlineData("`integer`", "0¦-007¦+5¦123456789012345678901234567890", "1.0¦1e3¦NaN¦ 1¦1,000")]
    [InlineData("`integer`, `groupChar`: `.`, `bareNumber`: false", "1.000¦$1.000.000", "1,5¦x")]
    [InlineData("`boolean`", "true¦FALSE¦1¦0", "yes¦tRUE")]
    [InlineData("`boolean`, `trueValues`: [`ja`], `falseValues`: [`nee`]", "ja¦nee", "true¦Ja")]
    [InlineData("`object`", "{}¦{`a`: [1, null, `\\u00e9`]}", "[]¦{a: 1}¦{`a`: 01}¦{`a`: 1,}¦{} x")]
    [InlineData("`array`", "[]¦[1e3, true]", "{}¦[1¦1¦[`\\x`]")]
    [InlineData("`list`, `itemType`: `integer`", "1¦1,2", "1,¦1;2¦1, 2")]
    [InlineData("`list`, `itemType`: `date`, `delimiter`: `; `", "2020-01-01; 2020-02-29", "2020-01-01; 1/2/2020")]
    [InlineData("`date`", "2020-02-29", "2021-02-29¦2020-1-01¦2020-01-01T00:00:00¦0000-01-01")]
    [InlineData("`date`, `format`: `fmt:%d/%m/%y`", "25/12/20¦1/2/69", "12/25/20¦30/02/20¦1/2/2020")]
    [InlineData(
        "`date`, `format`: `%a %d %B %Y`",
        "Fri 25 december 2020¦Fri  4 May 2020",
        "Fri 25 Dec 2020¦Fri25 May 2020"
    )]
    [InlineData("`date`, `format`: `%Y%j`", "2020366", "2021366")]
    [InlineData("`date`, `format`: `%G-W%V-%u`", "2020-W53-5", "2020-W54-1")]
    [InlineData("`date`, `format`: `any`", "3 May 2020¦25/12/2020¦2020-01-01", "soon¦30/02/2020¦12:30")]
    [InlineData("`time`", "00:00:00¦23:59:59", "24:00:00¦12:00¦1:00:00")]
    [InlineData("`time`, `format`: `%I:%M %p`", "1:05 pm¦12:00 AM", "13:05 pm¦1:05")]
    [InlineData("`time`, `format`: `any`", "1:05 PM¦13:05:09", "25:00¦noon")]
    [InlineData(
        "`datetime`",
        "2024-01-26T15:00:00¦2024-01-26T15:00:00.300-05:00¦2024-01-26T24:00:00Z",
        "2024-01-26¦2024-01-26 15:00:00¦2024-01-26T15:00:00+15:00"
    )]
    [InlineData("`datetime`, `format`: `%F %T.%f%z`", "2024-01-26 15:00:00.5+0100", "2024-01-26 15:00:00+0100")]
    [InlineData("`datetime`, `format`: `any`", "26 Jan 2024 15:00", "26 Jan 2024 25:00")]
    [InlineData("`year`", "2024¦-0044¦12024", "24¦02024¦2024-01")]
    [InlineData("`yearmonth`", "2024-01", "2024-13¦2024-1¦2024")]
    [InlineData("`duration`", "P1Y2M3DT4H5M6.5S¦-PT1M¦P0D", "P¦PT¦P1S¦P1M1Y¦P1.5D¦P1DT¦P1W")]
    [InlineData("`geopoint`", "90.5, 45.5¦-180,90", "45, 95¦181,0¦1¦[1,2]")]
    [InlineData("`geopoint`, `format`: `array`", "[90.5, 45.5]", "[1]¦[`1`, `2`]¦1,2")]
    [InlineData(
        "`geopoint`, `format`: `object`",
        "{`lat`: 1, `lon`: 100}",
        "{`lat`: 100, `lon`: 1}¦{`lat`: 1, `lon`: 1, `z`: 1}"
    )]
    [InlineData(
        "`geojson`",
        "{`type`: `Point`, `coordinates`: [1, 2]}¦{`type`: `Feature`, `geometry`: null, `properties`: {}}",
        "{}¦{`type`: `Polygon`, `coordinates`: [[1, 2]]}"
    )]
    [InlineData(
        "`geojson`, `format`: `topojson`",
        "{`type`: `Topology`, `objects`: {`a`: {`type`: `LineString`, `arcs`: [0]}}, `arcs`: [[[0, 0], [1, 1]]]}",
        "{`type`: `Topology`}"
    )]
    public void Each_type_and_format_is_read(string type, string good, string bad) =>
        AssertVerdicts(type, good, bad, "type");

    [Theory]
    [InlineData("`any`", "required", "true", "x¦ ", "")]
    [InlineData("`string`", "minLength", "2", "ab¦😀é", "a¦😀")]
    [InlineData("`array`", "maxLength", "1", "[[1, 2]]", "[1, 2]")]
    [InlineData("`list`", "maxLength", "2", "abc,def", "a,b,c")]
    [InlineData("`number`", "minimum", "0.1", "0.1¦1e-1¦INF", "0.09999999999999999999999¦-1¦NaN")]
    [InlineData("`integer`", "maximum", "9007199254740992", "9007199254740992", "9007199254740993")]
    [InlineData("`number`, `decimalChar`: `,`", "exclusiveMinimum", "`1,5`", "1,50000000000000000000001", "1,50")]
    [InlineData("`number`, `bareNumber`: false", "exclusiveMaximum", "0", "-$5¦$-.5", "$0¦Rs.5")]
    [InlineData("`date`, `format`: `%d/%m/%Y`", "minimum", "`02/01/2020`", "01/02/2020", "01/01/2020")]
    [InlineData("`date`, `format`: `%d/%m/%Y`", "maximum", "`2020-01-02`", "02/01/2020", "01/02/2020")]
    [InlineData(
        "`datetime`",
        "maximum",
        "`2020-01-01T00:00:00Z`",
        "2020-01-01T01:00:00+01:00",
        "2020-01-01T00:00:00.000000001Z"
    )]
    [InlineData("`time`", "minimum", "`09:00:00`", "09:00:00", "08:59:59")]
    [InlineData("`year`", "minimum", "2000", "2000", "1999")]
    [InlineData("`yearmonth`", "maximum", "`2020-06`", "2019-12", "2020-07")]
    [InlineData("`duration`", "maximum", "`P1M`", "P27D¦P1M", "P32D¦P30D")]
    [InlineData("`string`", "pattern", "`a|bc`", "a¦bc", "abc¦xbc¦a\n")]
    [InlineData("`string`", "pattern", "`^\\\\p{Lu}.$`", "É😀", "é1¦A")]
    [InlineData("`string`", "pattern", "`\\\\i\\\\c*[a-z-[aeiou]]`", "_a-b", "1b¦aa")]
    [InlineData("`string`", "enum", "[`a`, `b`]", "a", "A¦a ")]
    [InlineData("`number`", "enum", "[1, `2.5`]", "1.0¦25e-1", "3")]
    [InlineData("`boolean`, `trueValues`: [`y`]", "enum", "[true]", "y", "false")]
    [InlineData("`object`", "enum", "[{`a`: 1, `b`: 2}]", "{`b`: 2.0, `a`: 1}", "{`a`: 2, `b`: 1}")]
    [InlineData("`duration`", "enum", "[`PT1H`]", "PT60M¦PT3600.0S", "PT1M")]
    [InlineData("`geopoint`", "enum", "[[1, 2]]", "1.0, 2", "2, 1")]
    public void Each_constraint_is_held(string type, string rule, string limit, string good, string bad) =>
        AssertVerdicts($"{type}, `constraints`: {{ `{rule}`: {limit} }}", good, bad, rule);

    [Theory]
    [InlineData("`string`, `categories`: [`a`, `b`]", "a", "c", "categories")]
    [InlineData("`integer`, `categories`: [{ `value`: 1, `label`: `a` }]", "1¦01", "2", "categories")]
    [InlineData("`integer`, `missingValues`: [{ `value`: `-` }]", "-¦1", "", "type")]
    public void Categories_and_missing_values_count(string type, string good, string bad, string rule) =>
        AssertVerdicts(type, good, bad, rule);

    [Fact]
    public void Exact_numbers_are_ordered_as_decimals_are()
    {
        Gen<decimal> number = Gen.Select(
            Gen.Long,
            Gen.Int[0, 18],
            Gen.Int[0, 9],
            (digits, cut, scale) => digits / (long)Math.Pow(10, cut) * 1001m / (decimal)Math.Pow(10, scale)
        );
        static ExactNumber Read(decimal value) =>
            ExactNumber.TryRead(Scratch.Bytes(FormattableString.Invariant($"{value}")), false, out ExactNumber read)
                ? read
                : ExactNumber.NaN;
        Gen.Select(number, number)
            .Holds(
                3000,
                pair =>
                {
                    Assert.Equal(
                        pair.Item1.CompareTo(pair.Item2),
                        Math.Sign(Read(pair.Item1).CompareTo(Read(pair.Item2)))
                    );
                    Assert.Equal(Read(pair.Item1).Identity, Read(pair.Item1 * 1.00m).Identity);
                    long whole = (long)(pair.Item1 / 2000);
                    Assert.Equal(Read(whole).Identity, ExactNumber.Of(whole).Identity);
                }
            );
    }

    [Fact]
    public void The_quick_matcher_agrees_with_the_regular_expression()
    {
        string[] pieces =
        [
            "a",
            "b",
            "-",
            "é",
            ".",
            "[ab]",
            "[^a]",
            @"\d",
            @"\w",
            "(",
            ")",
            "(-a+)",
            "(a|b)",
            "|",
            "?",
            "*",
            "+",
            "{2}",
            "{1,3}",
            "{2,}",
            "^",
            "$",
        ];
        int compared = 0;
        Gen.Select(Property.TextOf(pieces, 6), Property.TextOf(["a", "a", "b", "-", "1", "é", "😀", "\n"], 4).Array[30])
            .Holds(
                1500,
                sample =>
                {
                    if (
                        Record.Exception(() => new Regex(sample.Item1)) is not null
                        || QuickPattern.For(sample.Item1) is not { } quick
                    )
                    {
                        return;
                    }

                    Regex regex = XmlPattern.Whole(sample.Item1, Regex.InfiniteMatchTimeout);
                    foreach (string text in sample.Item2)
                    {
                        bool? matches = quick.Matches(Scratch.Bytes(text));
                        compared += matches == true ? 1 : 0;
                        Assert.True(matches is null || matches == regex.IsMatch(text), $"{sample.Item1} on {text}");
                    }
                }
            );
        Assert.True(compared > 1000);
    }

    private void AssertVerdicts(string type, string good, string bad, string rule)
    {
        RuleSet rules = _scratch.Rules($"{{ `fields`: [{{ `name`: `v`, `type`: {type} }}] }}");
        string Verdict(string value) =>
            value
            + ": "
            + _scratch
                .Piped(
                    ["v"],
                    [
                        [value.Replace('`', '"')],
                    ]
                )
                .Broken(rules);
        Assert.All(good.Split('¦'), value => Assert.Equal(value + ": ", Verdict(value)));
        Assert.All(bad.Split('¦'), value => Assert.Equal($"{value}: 1 v {rule}", Verdict(value)));
        Assert.Empty(_scratch.Warnings);
    }
}
