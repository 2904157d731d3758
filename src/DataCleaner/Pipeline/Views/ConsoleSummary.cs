using System.Reflection;
using DataCleaner.Auditing;
using DataCleaner.Text;

namespace DataCleaner.Pipeline.Views;

/// <summary>The line that ends a table's findings when a person is reading them.</summary>
internal static class ConsoleSummary
{
    private const BindingFlags NonPublic = BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.Public;

    /// <summary>Only PowerShell's own pipe knows whether output is assigned or redirected. Where it will not tell, the answer is no.</summary>
    public static bool IsWatching(PSCmdlet cmdlet)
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

    public static string Of(string? path, IReadOnlyList<Finding> findings)
    {
        string name = path is null ? "The piped records" : Visible.Text(Path.GetFileName(path));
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
            : $"{name}: {string.Join(", ", counts)}. To see a finding's cases, run its Command: add | Format-List.";
    }
}
