namespace DataCleaner.Auditing;

/// <summary>All that the audit knows of one check.</summary>
/// <param name="gravest">The severity of its gravest finding. An audit that wants only graver ones does not run it.</param>
internal abstract class AuditRule(AuditCheck check, Severity gravest)
{
    public AuditCheck Check => check;

    public Severity Gravest => gravest;

    /// <summary>The report's heading.</summary>
    public abstract string Title { get; }

    /// <summary>Why the report's reader should care.</summary>
    public abstract string Why { get; }

    /// <summary>Whether its notes come after all others, though its graver findings come early.</summary>
    public virtual bool HasUnsureNotes => false;

    public virtual (string Title, string Why) WordsFor(Severity severity) => (Title, Why);

    /// <summary>Says what must be read, and how the cases become faults.</summary>
    public abstract void AddTo(AuditPlan plan);

    protected static Fault CutShort(AuditCheck check, string what, CommandLine command) =>
        new(
            check,
            Severity.Info,
            null,
            new Cases(),
            $"This check was cut short to bound memory: {what}. {command.Name} has no such limit.",
            command
        );
}
