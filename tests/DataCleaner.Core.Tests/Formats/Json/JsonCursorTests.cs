using DataCleaner.Formats.Json;

namespace DataCleaner.Tests;

public sealed class JsonCursorTests
{
    [Theory]
    [InlineData("false")]
    [InlineData("-12.5e+10")]
    [InlineData("\"a\\\"\\ud83d\\ude00é\"")]
    [InlineData("{ \"a\": [null, true, \"]\"] }")]
    public void A_value_reads_the_same_wherever_the_buffer_ends(string json)
    {
        string expected = JsonWriter.Compact(JsonParser.Parse(System.Text.Encoding.UTF8.GetBytes(json)));
        for (int spaces = (64 << 10) - 200; spaces < 64 << 10; spaces++)
        {
            JsonCursor cursor = Open(new string(' ', spaces) + json);
            Assert.Equal(expected, JsonWriter.Compact(cursor.ReadValue()));
            Assert.True(cursor.IsAtEnd);
        }
    }

    [Fact]
    public void A_value_may_be_longer_than_the_buffer()
    {
        string text = new('x', 1 << 20);
        Assert.Equal(text, Open($"\"{text}\"").ReadValue());
    }

    [Theory]
    [InlineData("\n[1,\n2 3]", "on line 3, a comma or ] was expected")]
    [InlineData("\n{\"a\":1,\n\"a\":2}", "on line 3, 'a' is given twice")]
    [InlineData("[\"a", "it ends too early")]
    public void A_fault_has_its_line(string json, string message) =>
        Assert.Equal(message, Assert.Throws<FormatException>(() => Open(json).ReadValue()).Message);

    private static JsonCursor Open(string json) => new(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(json)).Read);
}
