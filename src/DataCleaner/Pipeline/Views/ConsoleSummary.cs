using System.Reflection;
using DataCleaner.Auditing;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Views;

/// <summary>The line that ends a table's findings or cases when a person is reading them.</summary>
internal static class ConsoleSummary
{
    private const BindingFlags NonPublic = BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.Public;

    /// <summary>It goes to the host and never to the pipeline.</summary>
    /// <param name="accepted">Null if there is no baseline.</param>
    public static void Write(PSCmdlet cmdlet, string summary, long? accepted = null)
    {
        if (accepted is { } count)
            summary += $" The baseline accepts {Visible.Count(count, "case")}, not listed here.";
        if (IsWatching(cmdlet))
            cmdlet.Host.UI.WriteLine(Window.Wrap(summary, Window.Room(cmdlet.Host, 0, 1)));
    }

    public static string OfCases(string? path, long cases, long suggestions) =>
        cases == 0
            ? OfFindings(path, [])
            : $"{NameOf(path)}: {Visible.Count(cases, "case")}, {Visible.Number(suggestions)} with a suggestion."
                + (suggestions == 0 ? "" : " Update-Table applies them.");

    /// <summary>
    /// Only PowerShell's internal pipe knows whether output is assigned or redirected. If that cannot be read, the
    /// result is false.
    /// </summary>
    private static bool IsWatching(PSCmdlet cmdlet)
    {
        static object? Part(object? owner, string name) =>
            owner?.GetType().GetProperty(name, NonPublic)?.GetValue(owner);
        object? next = Part(Part(Part(cmdlet.CommandRuntime, "OutputPipe"), "DownstreamCmdlet"), "CommandInfo");
        return next is CmdletInfo { Name: "Out-Default" }
            && Environment.UserInteractive
            && !(cmdlet.Host.Name == "ConsoleHost" && Console.IsOutputRedirected)
            && !Environment
                .GetCommandLineArgs()
                .Any(argument => argument.StartsWith("-noni", StringComparison.OrdinalIgnoreCase));
    }

    public static string OfFindings(string? path, IReadOnlyList<Finding> findings)
    {
        string name = NameOf(path);
        string[] counts =
        [
            .. findings
                .GroupBy(finding => finding.Severity)
                .Select(alike =>
                    Visible.Count(
                        alike.Count(),
                        alike.Key == Severity.Info ? "note" : alike.Key.ToString().ToLowerInvariant()
                    )
                ),
        ];
        return findings.Count == 0
            ? $"{name}: no faults were found."
            : $"{name}: {string.Join(", ", counts)}. Add -ListCase to see each case.";
    }

    private static string NameOf(string? path) =>
        path is null ? "The piped records" : Visible.Text(Path.GetFileName(path));
}
