namespace DataCleaner.Notation;

/// <summary>The date formats of C, Python and R.</summary>
internal static class Strftime
{
    /// <returns>Null if a directive has no counterpart.</returns>
    public static string? ToDotNet(string format)
    {
        var result = new StringBuilder();
        for (int i = 0; i < format.Length; i++)
        {
            if (format[i] != '%' || i + 1 == format.Length)
            {
                bool isPlain =
                    format[i] is 'T' or 'Z' || !(char.IsLetter(format[i]) || format[i] is '\'' or '"' or '\\' or '%');
                result.Append(isPlain ? "" : "\\").Append(format[i]);
                continue;
            }
            bool isUnpadded = format[i + 1] == '-' && i + 2 < format.Length;
            i += isUnpadded ? 2 : 1;
            if (Counterpart(format[i]) is not { } counterpart)
                return null;
            result.Append(isUnpadded ? counterpart[..1] : counterpart);
        }
        return result.ToString();
    }

    private static string? Counterpart(char directive) =>
        directive switch
        {
            'Y' => "yyyy",
            'y' => "yy",
            'm' => "MM",
            'b' or 'h' => "MMM",
            'B' => "MMMM",
            'd' => "dd",
            'e' => "d",
            'a' => "ddd",
            'A' => "dddd",
            'H' => "HH",
            'I' => "hh",
            'M' => "mm",
            'S' => "ss",
            'f' => "FFFFFF",
            'p' => "tt",
            'z' => "zzz",
            'F' => "yyyy-MM-dd",
            'D' => "MM/dd/yy",
            'T' => "HH:mm:ss",
            'R' => "HH:mm",
            '%' => @"\%",
            _ => null,
        };
}
