using System.Management.Automation.Host;
using System.Text.RegularExpressions;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>Fits users' text to the columns of a view.</summary>
internal static class Display
{
    private const string WordOrQuotedValue = @"\[[^\]]{0,40}\]\S*|'[^']{0,40}'\S*|\S+";

    public static string Text(object? text) => Visible.Text(text?.ToString());

    public static string Source(object? path) => path is null ? "(piped records)" : Text(path);

    public static string Within(object? what, object? path) =>
        Text(what) + (path is null ? "" : $" ({Text(Path.GetFileName(path.ToString()))})");

    public static string KeyOf(PSObject result)
    {
        object? Property(string name) => result.Properties[name]?.Value;
        return Within(
            $"{Property("KeyField")} {Value(Property("Key"), 30)}, by {Property("ValueField")}",
            Property("Path")
        );
    }

    /// <summary>A value in at most <paramref name="width"/> characters, keeping its ends or the part at <paramref name="position"/>.</summary>
    public static string Value(object? value, int width, int position)
    {
        if (value?.ToString() is not { } text)
            return "";
        for (int length = width; ; length--)
        {
            string shown = Visible.Value(Visible.Shorten(text, length, position - 1));
            if (shown.Length <= width || length <= 3)
                return shown;
        }
    }

    public static string Value(object? value, int width) => Value(value, width, 1);

    /// <summary>A value, keeping the part where it first differs from another.</summary>
    public static string Beside(object? value, object? other, int width) =>
        Value(value, width, Visible.FirstDifference(value?.ToString() ?? "", other?.ToString() ?? "") + 1);

    /// <summary>The value and what is suggested for it, over the reason.</summary>
    public static string Oddity(PSObject odd, int width)
    {
        (object? value, object? suggested) = (odd.Properties["Value"]?.Value, odd.Properties["Suggested"]?.Value);
        int half = (width - 4) / 2;
        string values = suggested is null
            ? Value(value, width)
            : $"{Beside(value, suggested, half)} -> {Beside(suggested, value, half)}";
        return values + "\n  " + Wrap(odd.Properties["Reason"]?.Value, width - 2).Replace("\n", "\n  ");
    }

    /// <summary>The width that is left for a last column: up to column 100, or less in a narrower window.</summary>
    public static int Room(PSHost host, int used)
    {
        const int DesignWidth = 100;
        const int NarrowestWidth = 72;
        const int NarrowestColumn = 6;
        int width = WidthOf(host);
        return Math.Max(
            NarrowestColumn,
            (width is >= NarrowestWidth and < DesignWidth ? width : DesignWidth) - used - 1
        );
    }

    /// <summary>Breaks text between words. PowerShell does so only in some cultures, and elsewhere cuts words in two.</summary>
    public static string Wrap(object? text, int width)
    {
        var lines = new List<string> { "" };
        foreach (string word in Regex.Matches(Text(text), WordOrQuotedValue).Cast<Match>().Select(match => match.Value))
        {
            if (lines[^1].Length > 0 && lines[^1].Length + word.Length > width)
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

    public static string Delimiter(object? delimiter) =>
        delimiter is null ? "" : Text(Delimiters.NameOf(delimiter.ToString()!));
}
