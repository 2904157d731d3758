using DataCleaner.Auditing;

namespace DataCleaner.Checks.Cells;

/// <summary>A check's evidence that a cell is wrong.</summary>
/// <param name="Confidence">That the cell is wrong.</param>
/// <param name="Candidate">What the cell may have to be. It is suggested only if that is likely enough.</param>
/// <param name="IfWrong">How likely the candidate is right, given that the cell is wrong.</param>
internal sealed record Claim(double Confidence, string Reason, string? Candidate = null, double IfWrong = 1)
{
    /// <summary>Set when the claim is taken from its check.</summary>
    public RankedCheck? Source { get; set; }

    /// <summary>Whether the value is garbled and not just different, so that what its key decides can replace it.</summary>
    public bool IsGarbled { get; init; }

    /// <summary>How many times worse this case is than most of its check's.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>Where in the value the fault lies, if the candidate does not show that.</summary>
    public int? Focus { get; init; }

    /// <summary>Another check that finds this fault too. If that one runs, the audit makes no finding of it here.</summary>
    public AuditCheck? AlsoFoundBy { get; init; }

    /// <summary>Whatever else its own check wants to know when it describes its findings.</summary>
    public object? Detail { get; init; }

    /// <summary>Set if the suggestion is one of several that must be applied together.</summary>
    public Move? Move { get; init; }

    public bool IsReportable => Confidence >= Evidence.LeastToReport;

    public string? Suggested => Confidence * IfWrong >= Evidence.LeastToSuggest ? Candidate : null;

    /// <summary>As users see it: that the suggestion is right, or with none, that the cell is wrong.</summary>
    public double ShownConfidence => Evidence.Rounded(Suggested is null ? Confidence : Confidence * IfWrong);
}

/// <param name="Rank">Its place in the list of checks, where the more specific come first.</param>
internal sealed record RankedCheck(CellCheck Check, int Rank, bool IsWanted)
{
    public Claim? Sign(Claim? claim)
    {
        if (claim is null || claim.Confidence < Evidence.LeastToKeep)
            return null;

        claim.Source = this;
        return claim;
    }
}
