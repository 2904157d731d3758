using System.Management.Automation.Host;
using System.Text.RegularExpressions;

namespace DataCleaner.Pipeline.Views;

/// <summary>Measures and breaks text for the host's window.</summary>
internal static class Window
{
    private const int UsualWidth = 100,
        NarrowestWidth = 40,
        NarrowestColumn = 6;
    private const string WordOrValue = @"\[[^\]]{0,40}\]\S*|'[^']{0,40}'\S*|\S+";

    /// <summary>
    /// The width of each column that has none of its own. PowerShell shares out what is left in the same way.
    /// </summary>
    public static int Room(PSHost host, int used, int shares)
    {
        int width = WidthOf(host) is >= NarrowestWidth and int own ? own : UsualWidth;
        return Math.Max(NarrowestColumn, (width - used - shares) / shares);
    }

    /// <summary>East Asian characters take two cells.</summary>
    public static int Cells(string text) =>
        text.Length
        + text.Count(character =>
            character
                is (>= '\u1100' and <= '\u115F')
                    or (>= '\u2E80' and <= '\uA4CF')
                    or (>= '\uAC00' and <= '\uD7A3')
                    or (>= '\uF900' and <= '\uFAFF')
                    or (>= '\uFE10' and <= '\uFE6F')
                    or (>= '\uFF00' and <= '\uFF60')
                    or (>= '\uFFE0' and <= '\uFFE6')
        );

    /// <summary>
    /// Breaks text between words, and keeps a quoted value on one line where it can. PowerShell breaks between words
    /// only in some cultures, and elsewhere cuts them in two.
    /// </summary>
    public static string Wrap(string text, int width)
    {
        var lines = new List<string> { "" };
        IEnumerable<string> words = Regex
            .Matches(text, WordOrValue)
            .Cast<Match>()
            .SelectMany(match => Cells(match.Value) > width ? match.Value.Split(' ') : [match.Value]);
        foreach (string word in words)
        {
            if (lines[^1].Length > 0 && Cells(lines[^1] + word) > width)
                lines.Add("");
            lines[^1] += word + " ";
        }
        return string.Join("\n", lines.Select(line => line.TrimEnd(' ')));
    }

    private static int WidthOf(PSHost host)
    {
        try
        {
            return host.UI?.RawUI?.BufferSize.Width ?? 0;
        }
        catch (Exception error) when (error is HostException or NotImplementedException or IOException)
        {
            // A job or a hosted runspace has no window.
            return 0;
        }
    }
}
