namespace DataCleaner.Transforms.Changes;

/// <summary>A cell that several checks doubt has several rows in a review. Its owner need answer only one.</summary>
internal static class CellAnswers
{
    /// <summary>Applies Keep to the other rows of its cell, unless a person chose Fix or Clear there.</summary>
    /// <returns>The rows marked Keep that overruled a preset Fix.</returns>
    public static List<ReviewedCase> ShareKeep(List<ReviewedCase> rows)
    {
        var overruling = new List<ReviewedCase>();
        var moves = new HashSet<(string, string, string)>();
        static (string, string, string) MoveOf(ReviewedCase row) => (row.Path, row["Record"], row["Move"]);
        foreach (
            IGrouping<(string, string, string), ReviewedCase> cell in rows.Where(row =>
                    row.Field.Length > 0 && row["Record"].Length > 0 && !row.IsForAllRecords
                )
                .GroupBy(row => row.Cell)
        )
        {
            if (
                cell.FirstOrDefault(row => row.Decision == Decision.Keep) is not { } kept
                || cell.Any(row => row.IsAnswered && row.Decision != Decision.Keep)
            )
            {
                continue;
            }

            if (cell.Any(row => row.IsPreset))
                overruling.Add(kept);
            moves.UnionWith(cell.Where(row => row.IsPreset && row["Move"].Length > 0).Select(MoveOf));

            // To decline a safe fix, such as trimming, says nothing about the other doubts.
            bool isAboutValue = cell.Any(row => row.Decision == Decision.Keep && !FieldRepairs.Knows(row.Check));
            foreach (ReviewedCase row in cell.Where(row => row.IsPreset || isAboutValue))
                row.Answer(Decision.Keep);
        }

        // Half a move would lose a value.
        foreach (ReviewedCase row in rows.Where(row => row.IsPreset && moves.Contains(MoveOf(row))))
            row.Answer(Decision.Keep);
        return overruling;
    }
}
