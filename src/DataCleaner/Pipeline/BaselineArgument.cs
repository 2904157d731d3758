using DataCleaner.Audit.Baselines;

namespace DataCleaner.Pipeline;

/// <summary>Reads -Baseline.</summary>
internal static class BaselineArgument
{
    public static Baseline? Read(string? argument, ModuleCmdlet cmdlet) =>
        argument is null ? null : new(PathOf(argument, cmdlet.SessionState), cmdlet);

    public static string PathOf(string argument, SessionState session) =>
        session.Expand(argument) is [var only]
            ? only
            : throw new TableException(ErrorId.InvalidOption, $"-Baseline is one file, but several match '{argument}'.");
}
