namespace DataCleaner.Checks.Findings;

/// <summary>One instance of a fault. A case about a whole record has no field, and one about the table has no record.</summary>
/// <param name="FieldNumber">From 1.</param>
internal sealed record Case(long? Line, long? Record, int? FieldNumber, string? Value, string Reason)
{
    public string? Suggested { get; init; }

    /// <summary>The label of the move that its suggestion is part of.</summary>
    public string? Move { get; init; }

    public double Confidence { get; init; } = Evidence.Certain;

    /// <summary>Whether the default repair mends it.</summary>
    public bool IsRepairable { get; init; }

    /// <inheritdoc cref="Claim.Weight"/>
    public double Weight { get; init; } = 1;

    /// <summary>For a duplicate, the first of the equal records.</summary>
    public long? Original { get; init; }

    /// <summary>Where in the value the fault lies.</summary>
    public int Focus { get; init; }

    /// <summary>What a report says beside the value.</summary>
    public string? Note { get; init; }

    /// <summary>How much it deserves a look, among the cases of its check.</summary>
    public double Urgency => Confidence * Weight;
}
