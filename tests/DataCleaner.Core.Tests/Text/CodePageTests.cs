using DataCleaner.Formats.Encodings;

namespace DataCleaner.Tests;

public class CodePageTests
{
    [Theory]
    [InlineData(932)]
    [InlineData(936)]
    [InlineData(949)]
    [InlineData(950)]
    [InlineData(1361)]
    [InlineData(10001)]
    [InlineData(51932)]
    [InlineData(51949)]
    [InlineData(54936)]
    public void Every_two_byte_code_reads_as_in_dotnet_and_is_written_back(int codePage)
    {
        Encoding encoding = CodePages.Get(codePage);
        var transcoder = new Transcoder(encoding);
        for (int code = 0x8040; code <= 0xFFFF; code++)
        {
            byte[] bytes = [(byte)(code >> 8), (byte)code];
            string expected = encoding.GetString(bytes),
                read = ReadAndWriteBack(transcoder, bytes);
            if (expected is [not ('?' or '・' or '\uFFFD' or '\0')])
                Assert.Equal(expected, read);
        }
    }

    [Theory]
    [InlineData(932, "EEE08BB4", "髙橋")]
    [InlineData(932, "FBFC8BB4", "髙橋")]
    [InlineData(932, "85E08BB4", "…à橋")]
    [InlineData(950, "A2CCA440", "十一")]
    [InlineData(51932, "BFB98FECBFB3B0", "森鷗外")]
    public void A_rare_or_undefined_code_leaves_the_next_letter_whole(int codePage, string hex, string expected) =>
        Assert.Equal(expected, ReadAndWriteBack(new Transcoder(CodePages.Get(codePage)), Convert.FromHexString(hex)));

    private static string ReadAndWriteBack(Transcoder transcoder, byte[] bytes)
    {
        using var text = new TextBuffer();
        using var written = new ByteBuffer();
        text.Append(bytes);
        transcoder.Decode(text);
        transcoder.Encode(text, written);
        Assert.Equal(bytes, written.Span.ToArray());
        return Utf8Text.Decode(text.Span);
    }
}
