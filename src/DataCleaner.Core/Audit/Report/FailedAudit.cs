namespace DataCleaner.Audit.Report;

/// <summary>A table that could not be audited. A report that left it out would pass for a good one.</summary>
/// <param name="Path">Null for piped records.</param>
public sealed record FailedAudit(string? Path, string ErrorId, string Message)
{
    internal const string Sentence = "The table could not be audited.";

    internal string Name => Path?[(Path.LastIndexOfAny(['/', '\\']) + 1)..] ?? "piped records";
}
