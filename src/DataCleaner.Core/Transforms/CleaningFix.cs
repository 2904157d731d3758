using DataCleaner.Checks.MissingData;
using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Formats.Delimited;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Transforms;

/// <summary>
/// Cleans values and removes blank records and empty fields, in one rewrite. Blank and empty are judged on the cleaned
/// values.
/// </summary>
public sealed class CleaningFix : Fix
{
    private const string LooksWhole = nameof(LooksWhole);

    private readonly Cleaning _cleaning;
    private readonly FieldFilter _filter;
    private readonly DoubtfulBytes _doubtful;
    private readonly CleanerChain _chain;
    private readonly Blankness _blankness;

    /// <summary>Reads the whole table if empty fields are to be removed.</summary>
    public CleaningFix(Table table, Cleaning cleaning)
        : base(table)
    {
        _cleaning = cleaning;
        _filter = new FieldFilter(table, cleaning.Fields);
        _doubtful = new DoubtfulBytes(table);
        _chain = new CleanerChain(cleaning.Cleaners, _doubtful);
        Emptiness emptiness =
            cleaning.Cleaners.Count == 0 ? cleaning.Emptiness : cleaning.Emptiness.After(_chain.Cleaned);
        _blankness = new Blankness(emptiness, table.Fields.Count);
        if (cleaning.RemovesEmptyFields)
            DroppedFields = FindEmptyFields(emptiness);
    }

    internal override FieldList FixedFields =>
        Table is FileTable { HeaderLine: null }
            ? Table.Fields
            : new(
                [
                    .. Table.Fields.Headers.Select(
                        (header, index) => _filter.Includes(index) ? _chain.Cleaned(header) : header
                    ),
                ]
            );

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        NoteShortRecords(batch, edits);
        List<int> offsets = FindCandidates(batch);
        if (offsets.Count == 0 && !_cleaning.RemovesBlankRecords)
            return edits;
        List<Cell> cells = batch.CellsAt(offsets);
        GremlinCleaner? endingCleaner = _filter.IncludesAll
            ? _cleaning.Cleaners.OfType<GremlinCleaner>().FirstOrDefault()
            : null;
        for (int row = 0, next = 0; row < batch.RowCount; row++)
        {
            bool isRemoved = _cleaning.RemovesBlankRecords && TryRemove(batch, row, edits);
            int planned = edits.Edits.Count;
            for (; next < cells.Count && cells[next].Row == row; next++)
            {
                if (
                    !isRemoved
                    && _filter.IncludesText(batch, cells[next])
                    && Array.BinarySearch(DroppedFields, cells[next].Field) < 0
                )
                {
                    Clean(batch, cells[next], edits);
                }
            }
            if (!isRemoved && endingCleaner?.DropsCrOfEnding(batch, row) == true)
            {
                edits.Edits.Add(
                    new Edit(
                        EditKind.LineEnding,
                        new Cell(row, -1, 0, 0),
                        "\r\n",
                        new EditableValue("\n"),
                        endingCleaner.Reason
                    )
                );
            }
            if (_cleaning.SparesSurplus && edits.Edits.Count > planned && Table.HasSurplus(batch, row))
            {
                edits.Edits.RemoveRange(planned, edits.Edits.Count - planned);
                edits.Spared |= Spared.SurplusFields;
            }
            if (_cleaning.RemovesBlankRecords && !isRemoved && IsEmptied(batch, row, edits, planned))
            {
                edits.Edits.RemoveRange(planned, edits.Edits.Count - planned);
                edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, nameof(SafeFix.BlankRecord)));
            }
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        if (totals.Noted(LooksWhole) is ( > 0 and var count, var first))
        {
            yield return $"{Visible.Count(count, "record")} of {Table.Name} had too few fields, but will look complete once the empty fields are removed, "
                + $"though values may be in the wrong fields. The first starts with {first}. Find-BrokenRecord lists them in the original table.";
        }
    }

    /// <returns>Whether the value changed.</returns>
    internal bool Clean(EditableValue value) =>
        !_doubtful.AreIn(value.Text) && _chain.Stabilize(value, isPreamble: false) is not null;

    /// <summary>
    /// A short record that lacks only fields that are being removed will end up with the right number of fields.
    /// </summary>
    private void NoteShortRecords(Batch batch, EditList edits)
    {
        int width = Table.Fields.Count,
            needed = width;
        while (Array.BinarySearch(DroppedFields, needed - 1) >= 0)
            needed--;
        for (int row = 0; needed < width && Table.WarnsOfBrokenRecords && row < batch.RowCount; row++)
        {
            if (
                batch.Rows[row] is { IsRecord: true, FieldCount: var count }
                && count >= needed
                && count < width
                && _blankness.KindOf(batch, row, -1) == BlankKind.None
            )
            {
                edits.Note(LooksWhole, batch, batch.CellOf(row, 0));
            }
        }
    }

    private List<int> FindCandidates(Batch batch)
    {
        var offsets = new List<int>();
        foreach (ValueCleaner cleaner in _cleaning.Cleaners)
            offsets.AddRange(cleaner.FindCandidates(batch));
        if (_cleaning.Cleaners.Count > 1)
            offsets.Sort();
        return offsets;
    }

    private void Clean(Batch batch, Cell cell, EditList edits)
    {
        string before = batch.String(cell);
        var value = EditableValue.Of(batch, cell, before, _doubtful.AreIn(before));
        string? reason = _chain.Stabilize(value, isPreamble: cell.Field < 0);
        edits.Spared |= Table.Path is null ? value.Spared & ~Spared.DoubtfulBytes : value.Spared;
        if (reason is not null && LosesGuessedEscape(batch, cell, before, value.Text))
            edits.Spared |= Spared.Escapes;
        else if (reason is not null)
            edits.Edits.Add(new Edit(EditKind.Value, cell, before, value, reason));
    }

    /// <summary>
    /// If escapes were wrongly detected, the CR in <c>bin\release</c> is really a backslash and a letter.
    /// </summary>
    private bool LosesGuessedEscape(Batch batch, Cell cell, string before, string after)
    {
        if (!batch.Dialect.HasEscapes || Table is not FileTable { GivenOptions.Quoting: not Quoting.Backslash })
            return false;
        static int Controls(string text) => text.Count(character => character < ' ');
        return Controls(after) < Controls(before)
            && Controls(Utf8Text.Decode(batch.Text.Span[cell.Start..cell.End])) < Controls(before);
    }

    /// <summary>Whether a record holds nothing once its placeholders are cleared.</summary>
    private bool IsEmptied(Batch batch, int row, EditList edits, int planned)
    {
        if (edits.Edits.Count == planned || !batch.Rows[row].IsRecord || edits.Edits[planned].After?.Text is not "")
            return false;
        HashSet<int> cleared =
        [
            .. edits.Edits.Skip(planned).Where(edit => edit.After?.Text is "").Select(edit => edit.Cell.Field),
        ];
        return Enumerable
            .Range(0, batch.Rows[row].FieldCount)
            .All(field =>
                cleared.Contains(field)
                || DroppedFields.Contains(field)
                || _cleaning.Emptiness.IsEmpty(batch.Value(batch.CellOf(row, field)))
            );
    }

    private bool TryRemove(Batch batch, int row, EditList edits)
    {
        BlankKind kind = _blankness.KindOf(batch, row, _cleaning.MaxFilled ?? -1);
        if (kind == BlankKind.None)
            return false;
        if (_doubtful.AreIn(batch, batch.Rows[row].Start, batch.Rows[row].End))
        {
            edits.Spared |= Spared.DoubtfulBytes;
            return false;
        }
        edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, kind + "Record"));
        return true;
    }

    private int[] FindEmptyFields(Emptiness emptiness)
    {
        int[] spared = _cleaning.KeptFields is null ? [] : Table.Pick(_cleaning.KeptFields);
        var empty = new List<int>();
        bool HasDoubtfulBytes(Batch batch, Cell cell)
        {
            bool isDoubtful = _doubtful.AreIn(batch, cell.Start, cell.End);
            if (isDoubtful)
                Spared = Spared.DoubtfulBytes;
            return isDoubtful;
        }

        new EmptyFieldQuery(Table, emptiness) { Overrules = HasDoubtfulBytes }.Run(field =>
            empty.Add(field.FieldNumber - 1)
        );
        empty =
        [
            .. Table
                .Fields.All()
                .Where(field => empty.Contains(field) || _cleaning.Cleaners.Any(cleaner => cleaner.Empties(field))),
        ];
        empty.RemoveAll(spared.Contains);
        if (empty.Count == 0 || empty.Count < Table.Fields.Count)
            return [.. empty];
        Table.Host.Warn($"Every field of {Table.Name} is empty. None was removed, because no table would be left.");
        return [];
    }
}
