namespace DataCleaner.Accuracy.Scoring;

/// <summary>The figures for one check, table or band of confidence. A share of nothing is null.</summary>
/// <param name="Found">The faults that these reports point to.</param>
/// <param name="FoundByAny">The faults that any check reported.</param>
/// <param name="Real">The reports that point to a fault.</param>
/// <param name="Suggestions">Distinct suggestions: the same change in the same field counts once.</param>
/// <param name="OnClean">The reports on the clean tables.</param>
public sealed record Score(
    string Name,
    int Faults,
    int Found,
    int FoundByAny,
    int Reports,
    int Real,
    int Suggestions,
    int RightSuggestions,
    int OnClean
)
{
    public double? Precision => Share(Real, Reports);

    public double? Recall => Share(Found, Faults);

    public double? RecallByAny => Share(FoundByAny, Faults);

    public double? F1 => Faults == 0 ? null : Found == 0 ? 0 : 2 * Precision * Recall / (Precision + Recall);

    public double? SuggestionsRight => Share(RightSuggestions, Suggestions);

    private static double? Share(int part, int whole) => whole == 0 ? null : (double)part / whole;
}

public static class Scores
{
    /// <summary>A check answers for the faults that were planted for it, and for those of unknown kind.</summary>
    public static Score[] ByCheck(Outcome[] outcomes) =>
        [
            .. Checks(outcomes)
                .Select(check =>
                    Of(check, outcomes, report => report.Check == check, fault => (fault.Check ?? check) == check)
                ),
        ];

    public static Score[] ByTable(Outcome[] outcomes) =>
        [.. outcomes.Select(outcome => Of(outcome.Pair.Dirty.Name, [outcome], _ => true, _ => true))];

    public static Score Total(Outcome[] outcomes) => Of("All", outcomes, _ => true, _ => true);

    /// <summary>Only the bands that have reports.</summary>
    public static Score[] ByConfidence(Outcome[] outcomes)
    {
        (string Name, double From, double Under)[] bands =
        [
            ("0.9 or more", 0.9, double.PositiveInfinity),
            ("0.7 to 0.9", 0.7, 0.9),
            ("Under 0.7", 0, 0.7),
        ];
        return
        [
            .. bands
                .Select(band =>
                    Of(
                        band.Name,
                        outcomes,
                        report => report.Confidence >= band.From && report.Confidence < band.Under,
                        _ => true
                    )
                )
                .Where(score => score.Reports + score.OnClean > 0),
        ];
    }

    /// <summary>Every check that reported something, or should have.</summary>
    internal static IEnumerable<string> Checks(Outcome[] outcomes) =>
        outcomes
            .SelectMany(outcome =>
                outcome
                    .OnDirty.Concat(outcome.OnClean)
                    .Select(verdict => verdict.Report.Check)
                    .Concat(outcome.Pair.Faults.Select(fault => fault.Check).OfType<string>())
            )
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static Score Of(string name, Outcome[] outcomes, Func<Report, bool> isScored, Func<Fault, bool> isDue)
    {
        Verdict[] verdicts = [.. outcomes.SelectMany(outcome => outcome.OnDirty).Where(each => isScored(each.Report))];

        // Two checks that report one cell cost the reader one look.
        Verdict[] cells = [.. verdicts.DistinctBy(each => (each.Table, each.Report.Record, each.Report.FieldNumber))];
        bool[] suggestions =
        [
            .. verdicts
                .Where(each => each.Suggested is not null)
                .GroupBy(each => (each.Table, each.Report.FieldNumber, each.Value, each.Suggested))
                .Select(same => !same.Any(each => each.IsHarmful)),
        ];
        int Found(IEnumerable<Verdict> among) =>
            among.Select(each => each.Fault).OfType<Fault>().Distinct().Count(isDue);
        return new Score(
            name,
            Faults: outcomes.Sum(outcome => outcome.Pair.Faults.Count(isDue)),
            Found: Found(verdicts),
            FoundByAny: Found(outcomes.SelectMany(outcome => outcome.OnDirty)),
            Reports: cells.Length,
            Real: cells.Count(each => each.Fault is not null),
            Suggestions: suggestions.Length,
            RightSuggestions: suggestions.Count(isRight => isRight),
            OnClean: outcomes
                .SelectMany(outcome => outcome.OnClean)
                .Where(each => isScored(each.Report))
                .DistinctBy(each => (each.Table, each.Report.Record, each.Report.FieldNumber))
                .Count()
        );
    }
}
