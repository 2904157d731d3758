using DataCleaner.Text;

namespace DataCleaner.Columns;

/// <summary>A value with 9 for each digit, A for each capital and a for any other letter: <c>AB-12</c> is <c>AA-99</c>.</summary>
internal static class ValueShape
{
    private static readonly char[] Signs = MakeSigns();

    public static string Of(string text) => Of(Utf8Text.Encode(text));

    public static string Of(ReadOnlySpan<byte> text)
    {
        char[] shape = new char[text.Length];
        for (int at = 0; at < shape.Length; at++)
            shape[at] = Signs[text[at]];
        return new string(shape);
    }

    /// <summary>Equal for values of one shape.</summary>
    [MethodImpl(Inline)]
    public static ulong KeyOf(ReadOnlySpan<byte> text)
    {
        (ulong key, char[] signs) = (0, Signs);
        foreach (byte value in text)
            key = (key * 131) + signs[value];
        return key;
    }

    private static char[] MakeSigns()
    {
        char[] signs = new char[256];
        for (int value = 0; value < signs.Length; value++)
        {
            signs[value] = value switch
            {
                >= '0' and <= '9' => '9',
                >= 'A' and <= 'Z' => 'A',
                (>= 'a' and <= 'z') or >= 0x80 => 'a',
                _ => (char)value,
            };
        }
        return signs;
    }
}
