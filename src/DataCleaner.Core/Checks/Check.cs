using DataCleaner.Auditing;

namespace DataCleaner.Checks;

/// <summary>One kind of fault: what it is, how to find it and how to mend it. A check keeps no state.</summary>
internal abstract class Check
{
    public abstract CheckInfo Info { get; }

    public AuditCheck Name => Info.Name;

    /// <summary>For a check whose lesser findings are about something else than its gravest.</summary>
    public virtual CheckInfo InfoFor(Severity severity) => Info;

    /// <summary>Says what must be read, and how the results become findings.</summary>
    public abstract void Plan(AuditPlan plan);
}

/// <param name="Title">The report's heading.</param>
internal sealed record CheckInfo(AuditCheck Name, string Title, Harm Harm)
{
    /// <summary>That of its gravest finding. An audit that wants only graver ones does not run the check.</summary>
    public Severity Severity { get; init; }

    public required string Finds { get; init; }

    /// <summary>Why the reader of a report should care.</summary>
    public required string Why { get; init; }

    /// <summary>The command that mends such faults, if there is one.</summary>
    public string? Fix { get; init; }
}

/// <summary>What one such fault costs the user of a table. The numbers are weights, by which findings are ranked.</summary>
internal enum Harm
{
    /// <summary>The table is untidy, but gives right answers.</summary>
    Untidy = 1,

    /// <summary>Values that mean the same do not match in a search, a group or a join.</summary>
    Mismatch = 3,

    /// <summary>Counts, sums or statements come out wrong.</summary>
    WrongAnswer = 10,

    /// <summary>Data is gone, or in the wrong place.</summary>
    LostData = 30,
}
