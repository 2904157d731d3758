using DataCleaner.Auditing;

namespace DataCleaner.Checks.Findings;

/// <summary>A finding before it is put in words for one reader: the terminal, or the report.</summary>
/// <param name="Lists">The command that lists its cases.</param>
internal sealed record Fault(Cases Cases, string? Field, string Message, CommandLine Lists)
{
    public AuditCheck Check => Cases.Check.Name;

    public Severity Severity => Cases.Severity;

    public CheckInfo Info => Cases.Check.InfoFor(Cases.UsualSeverity);

    public CommandLine? Fixes { get; init; }

    /// <summary>Whether the terminal's message ends by quoting the first example. The report shows examples apart.</summary>
    public bool QuotesExample { get; init; }

    /// <summary>That of its worst case. Each power of ten in its count adds a third.</summary>
    public double LikelyHarm =>
        Cases.MostUrgent is [var worst, ..]
            ? HarmOf(worst) * (1 + (Math.Floor(Math.Log10(Math.Max(1, Cases.Count))) / 3))
            : 0;

    /// <summary>Whether the default Repair-Table mends every case.</summary>
    public bool IsRepairable => Fixes is not null && Cases.AreAllRepairable;

    public string TerminalMessage =>
        (
            QuotesExample
                ? $"{Message.TrimEnd('.')}, as in {Phrases.Shown(Cases.FirstValue!, Cases.FirstFocus)}."
                : Message
        ) + (Fixes is null ? "" : $" Fix: {Fixes.Label}.");

    /// <summary>Confidence counts twice, so that a serious but doubtful case does not come before a sure one.</summary>
    public double HarmOf(Case one) => (int)Info.Harm * one.Urgency * one.Confidence;
}
