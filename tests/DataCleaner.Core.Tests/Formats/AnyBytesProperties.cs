using CsCheck;

namespace DataCleaner.Tests;

public class AnyBytesProperties
{
    private static readonly Gen<byte[]> Texts = Gen.Select(
        Property.OneOf(
            "",
            "a,b\n",
            "a\tb\tc\r\n",
            "\"a\";\"b\"\n",
            "\uFEFFa,b,c\n",
            "sep=;\n",
            "Title\n\na,b\n",
            "a,b\r",
            "name\n"
        ),
        Property.TextOf(Property.Awkward, 40),
        Property.OneOf(CodePages.Utf8, CodePages.Utf8, CodePages.Western, CodePages.Utf16, CodePages.Utf32, 932),
        (head, text, codePage) => Scratch.Bytes(head + text, codePage)
    );

    private static readonly Gen<byte[]> Damaged = Gen.Select(
        Texts,
        Gen.Int[0, 99],
        Gen.Byte.Array[0, 3],
        (bytes, at, noise) =>
            (byte[])[.. bytes[..Math.Min(at, bytes.Length)], .. noise, .. bytes[Math.Min(at, bytes.Length)..]]
    );

    private static readonly Gen<byte[]> AnyBytes = Gen.OneOf(Texts, Damaged, Damaged, Gen.Byte.Array[0, 60]);

    private static readonly Gen<(byte[] Bytes, ReadOptions Options)> FromOtherPrograms = Gen.Select(
        Property.OneOf(Dialects.All),
        Property.TextOf([.. Property.Awkward, .. Property.Markup], 24),
        (start, text) => (Scratch.Bytes(start.Head + text), start.Options)
    );

    [Fact]
    public void Every_dialect_gives_records_or_a_documented_error() =>
        FromOtherPrograms.HoldsUnlessRefused(1500, 0.9, file => DialectTarget.Try(file.Bytes, file.Options));

    [Fact]
    public void A_rewrite_in_any_dialect_changes_only_what_it_lists()
    {
        int changed = 0;
        FromOtherPrograms.HoldsUnlessRefused(
            2000,
            0.9,
            file => RewriterTarget.Try(file.Bytes, file.Options, () => changed++)
        );
        Assert.InRange(changed, 700, 2000);
    }

    [Fact]
    public void Any_bytes_give_records_or_a_documented_error() =>
        AnyBytes.HoldsUnlessRefused(1500, 0.9, bytes => DialectTarget.Try(bytes, new()));

    [Fact]
    public void A_rewrite_changes_only_what_it_lists()
    {
        int changed = 0;
        AnyBytes.HoldsUnlessRefused(1500, 0.9, bytes => RewriterTarget.Try(bytes, new(), () => changed++));
        Assert.InRange(changed, 500, 1500);
    }

    [Theory]
    [InlineData("FE7FFF")]
    [InlineData("20FFFE3B")]
    [InlineData("612C620A220A0A22000A0A220A0F22")]
    [InlineData("7FFFFEFF62625562E30D")]
    [InlineData("0000FF010FFE7F")]
    public void Inputs_that_the_fuzzer_found(string hex, ErrorId? refusal = null) =>
        Assert.Equal(refusal, RewriterTarget.Try(Convert.FromHexString(hex), new())?.Id);

    [Fact]
    public void A_damaged_zip_gives_the_whole_table_or_an_error()
    {
        byte[] zip = Scratch.Zip(("t.csv", Scratch.Bytes("a,b\n1,2\n3,4\n")));
        using var scratch = new Scratch();
        Gen.Select(Gen.Int[4, zip.Length - 1], Gen.Byte)
            .HoldsUnlessRefused(
                800,
                0.25,
                damage =>
                {
                    byte[] bytes = [.. zip];
                    bytes[damage.Item1] = damage.Item2;
                    try
                    {
                        Assert.Equal("1|2/3|4", scratch.Open(bytes).Text());
                        return null;
                    }
                    catch (TableException error)
                    {
                        Assert.Contains(error.Id, new[] { ErrorId.BadArchive, ErrorId.NotATable });
                        return error;
                    }
                }
            );
    }
}
