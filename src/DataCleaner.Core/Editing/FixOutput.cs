using DataCleaner.Identity;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Editing;

/// <summary>The outputs of a fix that write no file.</summary>
public static class FixOutput
{
    internal const string EmptyFieldReason = "EmptyField",
        DiscardedReason = "Discarded";

    public static void EmitRecords(Fix fix, FixTotals totals, RecordFactory factory, Action<object> emit)
    {
        var shape = new RecordShape(fix.FixedFields, fix.KeptFields, fix.AddedFields, keepsSurplus: true, factory);
        fix.Table.Read(batch =>
        {
            EditList edits = fix.Plan(batch);
            return () =>
            {
                totals.Add(edits);
                for (int row = 0; row < batch.RowCount; row++)
                {
                    RowEdits edited = edits.Take(row) ?? RowEdits.None;
                    if (batch.Rows[row].IsRecord && !edited.IsRemoved)
                    {
                        emit(
                            shape.Make(
                                batch,
                                row,
                                fix.AddedFields.Length == 0
                                    ? []
                                    : [.. fix.AddedFields.Select((_, index) => edited.Added(index).Text)],
                                edited.ChangesValues ? edited.Apply : null
                            )
                        );
                    }
                }
            };
        });
    }

    /// <param name="emit">Null to count the changes and no more.</param>
    public static void ListChanges(Fix fix, FixTotals totals, Action<Change>? emit)
    {
        ListDroppedFields(fix, emit);
        fix.Table.Read(batch =>
        {
            EditList edits = fix.Plan(batch);
            return () =>
            {
                totals.Add(edits);
                List(fix, batch, edits, emit);
            };
        });
    }

    /// <summary>Describes in words what a fix would do, and gives the fix's warnings.</summary>
    /// <param name="totals">The totals, if they are known already.</param>
    public static string Count(Fix fix, FixTotals? totals = null)
    {
        if (totals is null)
            ListChanges(fix, totals = new FixTotals(), null);
        totals.Warn(fix);
        int dropped = fix.Table.Fields.Count - fix.KeptFields.Length;
        return $"{Visible.Count(totals.ValuesChanged, "value")} changed, {Visible.Count(totals.RecordsRemoved, "record")}"
            + (dropped == 0 ? "" : $" and {Visible.Count(dropped, "field")}")
            + " removed";
    }

    internal static void ListDroppedFields(Fix fix, Action<Change>? emit)
    {
        Table table = fix.Table;
        foreach (int field in fix.DroppedFields)
        {
            emit?.Invoke(
                new Change(
                    table.Path,
                    table.HeaderLine,
                    0,
                    field + 1,
                    table.Fields.NameOf(field),
                    table.Fields.Headers[field],
                    null,
                    EmptyFieldReason
                )
            );
        }
    }

    internal static void List(Fix fix, Batch batch, EditList edits, Action<Change>? emit)
    {
        RecordKey key = default;
        for (int index = 0; emit is not null && index < edits.Edits.Count; index++)
        {
            Edit edit = edits.Edits[index];
            if (fix.Identifier is not null && (index == 0 || edits.Edits[index - 1].Cell.Row != edit.Cell.Row))
                key = KeyOfRow(fix, batch, edits.Edits, index);
            Emit(edit);
            foreach (Edit discarded in edit.Discarded)
                Emit(discarded);
        }

        void Emit(Edit edit)
        {
            string? field =
                edit.Kind == EditKind.AddedValue
                    ? fix.AddedFields[edit.Cell.Field - fix.Table.Fields.Count]
                    : fix.Table.Fields.NameOf(edit.Cell);
            emit!(
                new Change(
                    fix.Table.Path,
                    batch.LineOf(edit.Cell.Row),
                    batch.RecordOf(edit.Cell.Row),
                    edit.Cell.FieldNumber,
                    field,
                    edit.Before ?? (edit.Cell.Field < 0 ? batch.TextOf(edit.Cell.Row) : null),
                    edit.After?.Text,
                    edit.Reason
                )
                {
                    Key = key.Key,
                    KeyField = key.KeyField,
                }
            );
        }
    }

    /// <param name="first">The index of the row's first edit.</param>
    private static RecordKey KeyOfRow(Fix fix, Batch batch, List<Edit> edits, int first)
    {
        int row = edits[first].Cell.Row;
        if (edits[first].Kind == EditKind.RemovedRow)
            return fix.Identifier!.LabelOf(batch, row);
        List<int> changed = [.. fix.DroppedFields.Where(field => !batch.Value(batch.CellOf(row, field)).IsEmpty)];
        bool losesValues = changed.Count > 0;
        for (int index = first; index < edits.Count && edits[index].Cell.Row == row; index++)
        {
            if (
                edits[index] is { Cell.Field: >= 0, Before: { } before, After: { } after }
                && (losesValues || StableText.Clean(before) != StableText.Clean(after.Text))
            )
            {
                changed.Add(edits[index].Cell.Field);
            }
        }
        return fix.Identifier!.Of(batch, row, changed);
    }
}
