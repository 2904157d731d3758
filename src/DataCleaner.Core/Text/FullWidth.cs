namespace DataCleaner.Text;

/// <summary>The wide digits, letters and signs that East Asian keyboards type.</summary>
internal static class FullWidth
{
    public static string ToOrdinary(string text) => text.Any(IsWide) ? string.Concat(text.Select(ToOrdinary)) : text;

    private static bool IsWide(char character) => character >= '\u3000' && ToOrdinary(character) != character;

    private static char ToOrdinary(char character) =>
        character switch
        {
            >= '！' and <= '～' => (char)(character - '！' + '!'),
            '\u3000' => ' ',
            '￥' => '¥',
            _ => character,
        };
}
