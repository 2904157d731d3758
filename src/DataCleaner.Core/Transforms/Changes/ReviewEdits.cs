using DataCleaner.Formats;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Finds what was edited on a review's sheet of data. An edit of a marked cell becomes its case's decision.
/// </summary>
internal sealed class ReviewEdits(Table list, string sheet, IEnumerable<ReviewedCase> cases)
{
    /// <summary>
    /// With fewer edited rows than this, the edits are trusted even if they are most of a small table.
    /// </summary>
    private const int FewRows = 10;

    private readonly ILookup<string, ReviewedCase> _byRecord = cases
        .Where(one => one.Field.Length > 0)
        .ToLookup(one => one["Record"].Trim());
    private readonly List<(ReviewedCase Case, string Value)> _edits = [];
    private readonly HashSet<string> _records = [];
    private int _otherEdits;
    private long? _firstOtherEdit;

    private string Name => $"the sheet '{Visible.Text(sheet)}' of {list.Name}";

    public void Apply()
    {
        using Table? data = TryOpen();
        int record = data?.Fields.All().LastOrDefault(field => data.Fields.Headers[field] == ReviewLayout.Record) ?? 0;
        if (
            data is null
            || record + 1 >= data.Fields.Count
            || ReviewLayout.RowsOfCheckColumn(data.Fields.Headers[record + 1]) is not { } written
        )
        {
            list.Host.Warn(
                $"No edits were read from {Name}, because that sheet or its last two columns were deleted. Only the "
                    + $"decisions on '{ReviewLayout.CasesSheet}' were used."
            );
            return;
        }

        data.Read(batch =>
            () =>
            {
                for (int row = 0; row < batch.RowCount; row++)
                {
                    if (batch.Rows[row].IsRecord)
                        Compare(batch.StringsOf(row), record, data.Fields, batch.LineOf(row));
                }
            }
        );
        if (_otherEdits >= FewRows && _otherEdits * 2 > _records.Count)
        {
            list.Host.Warn(
                $"Most rows of {Name} have changed, perhaps because a column was added, "
                    + "or one column was sorted without the others. So no "
                    + "edit on that sheet was applied, "
                    + $"not even of a coloured cell. Only the decisions on '{ReviewLayout.CasesSheet}' were used."
            );
            return;
        }
        WarnOfOtherEdits(written - _records.Count);
        Decide();
    }

    private Table? TryOpen()
    {
        try
        {
            return TableFormats.Open(
                list.Path!,
                new ReadOptions { Entry = sheet, HeaderLine = 1 },
                new QuietHost(list.Host)
            );
        }
        catch (TableException error) when (error.Id == ErrorId.EntryNotFound)
        {
            return null;
        }
    }

    /// <summary>If a row has no other edits, restoring its marked cells gives its original checksum.</summary>
    private void Compare(string[] cells, int recordColumn, FieldList fields, long? line)
    {
        string[] values = [.. cells.Take(recordColumn)];
        bool isKnown = cells[recordColumn].Length > 0 && _records.Add(cells[recordColumn]);
        bool isEdited = ReviewLayout.Checksum(values) != cells[recordColumn + 1];
        foreach (ReviewedCase one in isKnown && isEdited ? _byRecord[cells[recordColumn]] : [])
        {
            int field = fields.IndexOf(one.Field);
            if (field < 0 || field >= recordColumn || ReviewLayout.AreSame(cells[field], one.Value))
                continue;
            _edits.Add((one, cells[field]));
            values[field] = one.Value;
        }

        bool hasMore = cells.Skip(recordColumn + 2).Any(cell => cell.Length > 0);
        if (!isKnown || hasMore || (isEdited && ReviewLayout.Checksum(values) != cells[recordColumn + 1]))
            (_otherEdits, _firstOtherEdit) = (_otherEdits + 1, _firstOtherEdit ?? line);
    }

    private void WarnOfOtherEdits(int deletedRows)
    {
        if (_otherEdits > 0)
        {
            list.Host.Warn(
                $"Edits in {Visible.Count(_otherEdits, "row")} of {Name} were not applied, because they are not in "
                    + "coloured cells. "
                    + $"The first is in row {_firstOtherEdit}. Make those changes in the table itself."
            );
        }
        if (deletedRows > 0)
        {
            list.Host.Warn(
                $"{Visible.Count(deletedRows, "row")} of {Name} {(deletedRows == 1 ? "was" : "were")} deleted. "
                    + "That was not applied, because a review removes no records."
            );
        }
    }

    private void Decide()
    {
        var overruled = new List<ReviewedCase>();
        foreach ((ReviewedCase one, string value) in _edits)
        {
            Decision decision = value.Length == 0 ? Decision.Clear : Decision.Fix;
            bool hasOwnAnswer =
                one.Decision == Decision.Fix
                    ? one.Suggested != ReviewLayout.ParseOriginal(one[ReviewLayout.Original])?.Suggested
                        && one.Suggested.Length > 0
                        && one.Suggested != value
                    : one.Decision != Decision.None && one.Decision != decision;
            if (hasOwnAnswer)
                overruled.Add(one);

            // A cell that was edited by hand is not part of a move, unless the reviewer also chose that move.
            if (one.Decision != Decision.Fix)
                one["Move"] = "";
            one["Suggested"] = value;
            one.Answer(decision);
        }
        if (overruled.Count > 0)
        {
            list.Host.Warn(
                $"In {Visible.Count(overruled.Count, "case")}, a cell was edited on {Name}, "
                    + "but has a different answer on "
                    + $"'{ReviewLayout.CasesSheet}'. "
                    + $"The edited value was used. {overruled[0].Place} is the first."
            );
        }
    }

    /// <summary>Drops the warnings about the data, because the review's cases already cover them.</summary>
    private sealed class QuietHost(IRunHost host) : SilentHost
    {
        public override CancellationToken Cancellation => host.Cancellation;
    }
}
