using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Text;

namespace DataCleaner.Checks.Cells;

/// <summary>Picks among the claims on one cell. The order in which they come makes no difference.</summary>
internal static class Resolver
{
    /// <summary>Ends the reason for a suggestion that only the record supports. A baseline does not remember those.</summary>
    public const string FromRecord = "The suggestion comes from another field of the record";

    /// <summary>If both claims are reportable, that of the more specific check wins. Otherwise the more confident one does.</summary>
    public static Claim? Pick(Claim? held, Claim? other) =>
        held is null || other is null ? held ?? other
        : held.IsReportable && other.IsReportable && held.Source != other.Source
            ? (held.Source!.Rank < other.Source!.Rank ? held : other)

        : other.Confidence > held.Confidence ? other
        : held;

    /// <summary>A winner whose candidate was too unsure to suggest does suggest it, if another rule is sure of it.</summary>
    public static Claim Confirm(Claim winner, Claim? other) =>
        other is { ShownConfidence: >= Evidence.LeastToApply, Suggested: { } sure } && winner.Candidate == sure
            ? winner with
            {
                Confidence = other.Confidence,
                IfWrong = other.IfWrong,
            }
            : winner;

    /// <summary>A garbled value with no suggestion of its own takes the one that a key of its record decides.</summary>
    public static Claim Complete(Claim claim, Block block, int record, Column column, TableEvidence table)
    {
        if (claim is not { IsGarbled: true, IsReportable: true, Suggested: null })
            return claim;

        foreach (Dependency dependency in table.Dependencies.Deciding(column))
        {
            int key = dependency.Key.IndexAt(block, record);
            if (dependency.UsualOf(key) is not (>= 0 and int usual))
                continue;

            // That the two values look alike is evidence of its own, unless they are so short that any two do.
            string expected = column.Values[usual].ToString();
            string found = column.ValueAt(block, record).ToString();
            bool isNear =
                EditDistance.Within(found, expected, Math.Min(2, Math.Max(found.Length, expected.Length) / 2)) >= 0;
            double ifWrong = isNear ? Evidence.Certain : dependency.ChanceOfUsual(key) * Evidence.Likely;
            double confidence = isNear ? Math.Max(claim.Confidence, Evidence.Sure) : claim.Confidence;
            Claim completed = claim with { Confidence = confidence, Candidate = expected, IfWrong = ifWrong };
            return completed.Suggested is null || isNear
                ? completed
                : completed with { Reason = $"{claim.Reason}. {FromRecord}" };
        }
        return claim;
    }
}
