namespace DataCleaner.Checks;

/// <summary>
/// The one measure of evidence: a confidence from 0 to 1. A check that weighs several facts turns it into odds, and
/// multiplies those by how much likelier each fact is if the cell is wrong than if it is right.
/// </summary>
public static class Evidence
{
    /// <summary>From here on, a cell is reported unless the user asks for more or less.</summary>
    public const double LeastToReport = 0.5;

    /// <summary>From here on, a suggestion is shown. At least 85% of those must be right.</summary>
    public const double LeastToSuggest = 0.7;

    /// <summary>From here on, a suggestion may be applied unread. At least 98% of those must be right.</summary>
    public const double LeastToApply = 0.9;

    /// <summary>Under this, no further evidence is sought and nothing is listed.</summary>
    internal const double LeastToKeep = 0.1;

    /// <summary>Steps for evidence that is not counted. Even the highest is under 1, which is kept for a user's own word.</summary>
    internal const double Certain = 0.99,
        Sure = 0.95,
        Likely = 0.85,
        Probable = 0.75,
        Possible = 0.6,
        Doubtful = 0.4;

    internal static double FromOdds(double odds) => Math.Min(Certain, odds / (1 + odds));

    /// <summary>A confidence after one more fact.</summary>
    internal static double Times(double confidence, double ratio) => FromOdds(confidence / (1 - confidence) * ratio);

    /// <summary>To two decimals, and never up, so that a result that shows 0.9 has reached it.</summary>
    internal static double Rounded(double confidence) => Math.Floor((confidence * 100) + 1e-6) / 100;
}
