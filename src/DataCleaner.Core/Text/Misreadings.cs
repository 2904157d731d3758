namespace DataCleaner.Text;

/// <summary>
/// The code pages in which UTF-8 is often read by mistake, and a quick way to rule them out for a text.
/// </summary>
internal static class Misreadings
{
    // In order of likelihood, which breaks ties. Latin-1 is Windows-1252 with controls in place of some signs.
    public static readonly Misreading[] All =
    [
        new(CodePages.Western),
        new(1250),
        new(1251),
        new(10000),
        new(437),
        new(850),
        new(28592),
        new(1257),
    ];

    // For each character, one bit for each misreading in which it starts a sequence, or continues one.
    private static readonly byte[] Starts = BitsWhere(0xC2, 0xF4),
        Continues = BitsWhere(0x80, 0xBF);

    /// <summary>One bit for each misreading in which the text may hold a sequence. Most good text has none.</summary>
    [MethodImpl(Hot)]
    public static int PossibleIn(string text, out int nonAscii)
    {
        int possible = 0,
            started = 0,
            count = 0;
        foreach (char character in text)
        {
            count += character >= 0x80 ? 1 : 0;
            possible |= started & Continues[character];
            started = Starts[character];
        }
        nonAscii = count;
        return possible;
    }

    private static byte[] BitsWhere(byte lowest, byte highest)
    {
        byte[] bits = new byte[char.MaxValue + 1];
        for (int bit = 0; bit < All.Length; bit++)
        {
            foreach (KeyValuePair<char, byte> shown in All[bit].Bytes)
            {
                if (shown.Value >= lowest && shown.Value <= highest)
                    bits[shown.Key] |= (byte)(1 << bit);
            }
        }
        return bits;
    }
}
