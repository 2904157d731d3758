namespace DataCleaner.Text;

/// <summary>The sequences that colour text or move a terminal's cursor.</summary>
internal static class TerminalEscapes
{
    public const char Escape = '\e';

    /// <summary>
    /// Where the sequence ends that opens with the ESC at <paramref name="start"/>; just after the ESC if there is
    /// none.
    /// </summary>
    public static int EndOf(string text, int start)
    {
        char At(int index) => index < text.Length ? text[index] : '\0';
        int end = start + 2;
        switch (At(start + 1))
        {
            case '[':
                while (At(end) is >= '0' and <= '?')
                    end++;

                // With no number, only the usual letters: any other is likelier to start a word.
                bool isWhole = end > start + 2 ? At(end) is >= '@' and <= '~' : "mKHJ".IndexOf(At(end)) >= 0;
                return isWhole ? end + 1 : start + 1;
            case ']' when char.IsDigit(At(end)):
                while (At(end) >= ' ')
                    end++;
                return At(end) == '\a' ? end + 1
                    : At(end) == Escape && At(end + 1) == '\\' ? end + 2
                    : start + 1;
            default:
                return At(start + 1) == '(' && At(end) == 'B' ? end + 1 : start + 1;
        }
    }

    /// <summary>
    /// ISO 2022 uses such escapes to switch to Japanese or Korean, and the text cannot be read without them.
    /// </summary>
    public static bool HasEncodingShift(string text) =>
        text.Contains("\e$B") || text.Contains("\e$@") || text.Contains("\e$)") || text.Contains("\e$(");
}
