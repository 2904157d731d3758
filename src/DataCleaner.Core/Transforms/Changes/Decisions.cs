using DataCleaner.Checks.Sheets;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Applies the reviewer's decisions to the entries of a list, and refuses a decision that cannot be carried out.
/// </summary>
internal sealed class Decisions
{
    private readonly HashSet<(string, string, string)> _changedCells = [];
    private readonly List<ReviewedCase> _withoutValue = [],
        _kept = [];

    /// <summary>Whether any row is marked Fix or Clear.</summary>
    public bool AskForChanges { get; private set; }

    /// <summary>For a row that covers all the records.</summary>
    public CellChange OfField(ReviewedCase row, bool reverses)
    {
        if (row.Decision == Decision.Clear || (row.Decision == Decision.Fix && !FieldRepairs.Knows(row.Check)))
        {
            throw Refusal(
                row,
                "it covers many records, and only a safe fix can change them all at once",
                "Choose Keep, or put the row back as it was"
            );
        }

        if (row.Decision == Decision.Fix && reverses)
        {
            throw Refusal(
                row,
                "it does not list the old values, so -Reverse cannot bring them back",
                "Use the table's backup, or choose Keep in that row"
            );
        }

        AskForChanges |= row.Decision == Decision.Fix;
        return new CellChange(row.Path, 0, row.Field, 0, "", "", row.Check)
        {
            Kind = EntryKind.AllRecords,
            Decision = row.Decision,
        };
    }

    /// <summary>For an audit's case about a whole record or field.</summary>
    public static void RefuseChange(ReviewedCase row)
    {
        if (row.Decision is Decision.Fix or Decision.Clear)
        {
            throw Refusal(
                row,
                "it is not about one cell, and a review changes only cells",
                "Choose Keep or leave the decision empty, and make that change in the table itself"
            );
        }
    }

    /// <param name="entry">The row as it would be applied if there were no decisions.</param>
    public CellChange Obey(ReviewedCase row, CellChange entry)
    {
        entry = entry with { Decision = row.Decision };
        if (row.Decision == Decision.Keep)
            _kept.Add(row);
        if (row.Decision is Decision.None or Decision.Keep)
            return entry with { Kind = EntryKind.NoSuggestion, Move = "" };

        AskForChanges = true;
        if (row.Decision == Decision.Fix && AsksForNumber(row))
        {
            _changedCells.Add(row.Cell);
            return entry with
            {
                Kind = entry.IsReversed ? EntryKind.NoSuggestion : EntryKind.Change,
                Old = row.Value,
                New = row.Value.Trim(),
                StoresNumber = true,
            };
        }

        bool saysWhat = row.Suggested.Length > 0 || row["Before"].Length > 0 || entry.Move.Length > 0;
        if (row.Decision == Decision.Fix && !saysWhat)
        {
            _withoutValue.Add(row);
            return entry with { Kind = EntryKind.NoSuggestion };
        }

        _changedCells.Add(row.Cell);
        return row.Decision == Decision.Fix ? entry
            : entry.IsReversed ? entry with { Kind = EntryKind.Change, Old = "" }
            : entry with { Kind = EntryKind.Change, New = "" };
    }

    /// <summary>A cell with several cases needs its new value in only one of their rows.</summary>
    public void RequireValues()
    {
        if (_withoutValue.Find(row => !_changedCells.Contains(row.Cell)) is { } first)
        {
            throw Refusal(
                first,
                "Suggested is empty",
                "Type the right value there, or choose Clear to empty the cell, or Keep to leave it"
            );
        }
    }

    /// <summary>The warning for a cell that is marked Keep in one row and is changed by another.</summary>
    public string? WarningOfKept() =>
        _kept.Find(row => _changedCells.Contains(row.Cell)) is { } first
            ? $"{first.Place} is marked Keep, but another row about the same cell is marked Fix or Clear, and that "
                + "row was applied. "
                + "To leave such a cell as it is, choose Keep in all its rows."
            : null;

    /// <summary>
    /// A number that is stored as text already has the right digits, so its fix needs no suggested value.
    /// </summary>
    private static bool AsksForNumber(ReviewedCase row) =>
        row["Reason"].StartsWith(NumbersAsText.Reason, StringComparison.Ordinal)
        && (row.Suggested.Length == 0 || row.Suggested == row.Value);

    private static TableException Refusal(ReviewedCase row, string problem, string advice) =>
        new(
            ErrorId.InvalidOption,
            $"{row.Place} is marked {row.Decision}, but {problem}. Nothing was changed. {advice}."
        );
}
