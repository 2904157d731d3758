using DataCleaner.Reading;

namespace DataCleaner.Tables;

internal static class Lines
{
    [MethodImpl(Hot)]
    public static int CountBreaks(ReadOnlySpan<byte> text, bool loneCrEndsLines)
    {
        int breaks = text.Count((byte)'\n');
        for (int i = 0; loneCrEndsLines && i < text.Length; i++)
            breaks += text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n') ? 1 : 0;
        return breaks;
    }

    /// <summary>The first LF, or CR where one may end a line; -1 if there is none.</summary>
    public static int IndexOfBreak(ReadOnlySpan<byte> text, bool loneCrEndsLines) =>
        loneCrEndsLines ? text.IndexOfAny((byte)'\r', (byte)'\n') : text.IndexOf((byte)'\n');

    /// <summary>How the row ends, or null if it is the last and has no line ending.</summary>
    public static LineEnding? EndingOf(Batch batch, int row) =>
        (batch.EndOfLine(row) - batch.Rows[row].LineEnd, batch.Text.Bytes[batch.Rows[row].LineEnd]) switch
        {
            (0, _) => null,
            (1, (byte)'\r') => LineEnding.CR,
            (2, (byte)'\r') => LineEnding.CRLF,
            _ => LineEnding.LF,
        };

    public static string TextOf(LineEnding ending) =>
        ending switch
        {
            LineEnding.CRLF => "\r\n",
            LineEnding.CR => "\r",
            _ => "\n",
        };
}
