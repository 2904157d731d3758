namespace DataCleaner.Tables.Filters;

/// <summary>
/// The control characters that occur equally often in each line, and so may be a delimiter for some other program.
/// </summary>
internal readonly record struct DividingControls(uint Mask)
{
    private const int SampleLines = 40,
        SampleBytes = 256 << 10,
        FewestWithoutHeader = 5,
        Controls = 0x20;

    private const uint NeverDivide = (1 << '\t') | (1 << '\r') | (1 << '\e');

    public bool Contains(int codePoint) => codePoint < Controls && ((Mask >> codePoint) & 1) != 0;

    /// <param name="text">The text, starting at the header.</param>
    public static DividingControls In(ReadOnlySpan<byte> text)
    {
        var lines = new List<int[]>();
        text = text[..Math.Min(text.Length, SampleBytes)];
        while (lines.Count < SampleLines && !text.IsEmpty)
        {
            int end = text.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int found ? found : text.Length;
            if (end > 0)
                lines.Add(CountInside(text[..end]));
            text = text[Math.Min(end + 1, text.Length)..];
        }

        uint mask = 0;
        for (int control = 0; control < Controls; control++)
        {
            int having = 0;
            foreach (int[] line in lines)
                having += line[control] > 0 ? 1 : 0;
            if (having > 0 && Divides(control, having, lines))
                mask |= 1u << control;
        }
        return new(mask & ~NeverDivide);
    }

    private static bool Divides(int control, int having, List<int[]> lines) =>
        lines[0][control] > 0
            ? (having - 1) * 2 >= lines.Count - 1
            : lines.Count >= FewestWithoutHeader
                && lines.Count(line => line[control] > 0 && line[control] == lines[lines.Count / 2][control]) * 5
                    >= lines.Count * 4;

    /// <summary>A control at either end of a line divides nothing.</summary>
    private static int[] CountInside(ReadOnlySpan<byte> line)
    {
        int[] counts = new int[Controls];
        for (int at = 1; at < line.Length - 1; at++)
        {
            if (line[at] < Controls && line[at] != '\t')
                counts[line[at]]++;
        }
        return counts;
    }
}
