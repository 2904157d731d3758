using System.Text.RegularExpressions;
using DataCleaner.Text;

namespace DataCleaner.Formats.Workbooks.Cells;

/// <summary>
/// A number format that shows a whole number as a code: <c>00000</c>, or <c>000\-0000</c> for 060-0001.
/// </summary>
internal sealed class CodeFormat
{
    private const int Longest = 255;

    /// <summary>Each mask has a 0 for every digit, and serves numbers of up to so many digits.</summary>
    private readonly List<(int MostDigits, string Mask, int Zeros)> _sections = [];

    /// <summary>
    /// Null unless the format is zeros and separators, but for a colour, a locale or a limit such as [&lt;=999].
    /// </summary>
    public static CodeFormat? Parse(string code)
    {
        var format = new CodeFormat();
        foreach (string section in code.Length <= Longest ? code.Split(';') : [])
        {
            GroupCollection parts = Regex
                .Match(section, @"^(?:\[<=(9+)\]|\[(?![<>=]|\$[^-])[^\]]*\])*(.*)", RegexOptions.Singleline)
                .Groups;
            if (MaskOf(parts[2].Value) is not { } mask)
                break;
            int mostDigits = parts[1].Success ? parts[1].Length : int.MaxValue;
            format._sections.Add((mostDigits, mask, mask.Count(symbol => symbol == '0')));
            if (!parts[1].Success)
                return format;
        }
        return null;
    }

    /// <summary>Rewrites the digits at the end of the buffer. Those that the mask has no room for come first.</summary>
    [MethodImpl(Hot)]
    public void Apply(ByteBuffer target, int start)
    {
        int digits = target.Length - start,
            section = 0;
        while (digits > _sections[section].MostDigits)
            section++;
        (_, string mask, int zeros) = _sections[section];
        int length = mask.Length + Math.Max(0, digits - zeros);
        target.Reserve(length - digits);
        target.Length = start + length;
        Span<byte> text = target.Bytes.AsSpan(start, length);
        for (int at = mask.Length - 1, to = length - 1; at >= 0; at--)
        {
            text[to--] = mask[at] == '0' && digits > 0 ? text[--digits] : (byte)mask[at];
            if (mask[at] == '0' && --zeros == 0)
            {
                while (digits > 0)
                    text[to--] = text[--digits];
            }
        }
    }

    private static string? MaskOf(string section)
    {
        // Without a backslash or quotes, a point is the decimal mark and a slash makes a fraction.
        if (!Regex.IsMatch(section, """^(0|[- :()]|\\[- :()./]|"[- :()./]+")+$"""))
            return null;
        string mask = section.Replace("\\", "").Replace("\"", "").Trim();
        bool isAmount = Regex.IsMatch(mask, @"^(0[ .]|0+\.0+$)");
        return !isAmount && Regex.IsMatch(mask, @"^\(?0.*0$") ? mask : null;
    }
}
