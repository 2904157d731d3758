namespace DataCleaner.Checks;

/// <summary>When a pair of fields says something.</summary>
internal static class DependencyRules
{
    /// <summary>A key is nearly unique if fewer of its filled values than this repeat an earlier one.</summary>
    public const double LeastRepeatShare = 0.2;

    private const int FewestRepeats = 5,
        FewestChanceErrors = 3;
    private const double MostConstantShare = 0.99,
        MostErrorsAgainstChance = 0.6;

    public static bool IsMeaningful(PairCount pair) =>
        pair.Repeats >= Math.Max(FewestRepeats, LeastRepeatShare * pair.Filled)
        && pair.CommonestShare <= MostConstantShare
        && pair.ChanceErrors >= FewestChanceErrors
        && pair.Errors <= MostErrorsAgainstChance * pair.ChanceErrors;
}
