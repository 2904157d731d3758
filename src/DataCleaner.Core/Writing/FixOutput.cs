using DataCleaner.Reading;

namespace DataCleaner.Writing;

public sealed record Change(
    string? Path,
    long? Line,
    long? Record,
    int? FieldNumber,
    string? Field,
    string? Before,
    string? After,
    string Reason
);

/// <summary>The outputs of a fix that write no file.</summary>
public static class FixOutput
{
    internal const string EmptyFieldReason = "EmptyField";

    public static void EmitRecords(Fix fix, FixTotals totals, RecordFactory factory, Action<object> emit)
    {
        var shape = new RecordShape(
            fix.FixedFields,
            fix.KeptFields,
            fix.AddedField is null ? [] : [fix.AddedField],
            keepsSurplus: true,
            factory
        );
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
                                fix.AddedField is null ? [] : [edited.Added?.Text ?? ""],
                                edited.Values.Count == 0 ? null : edited.Apply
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
        foreach (Edit edit in emit is null ? [] : edits.Edits)
        {
            string? field = edit.Kind == EditKind.AddedValue ? fix.AddedField : fix.Table.Fields.NameOf(edit.Cell);
            emit!(
                new Change(
                    fix.Table.Path,
                    batch.LineOf(edit.Cell.Row),
                    batch.RecordOf(edit.Cell.Row),
                    edit.Cell.FieldNumber,
                    field,
                    edit.Before,
                    edit.After?.Text,
                    edit.Reason
                )
            );
        }
    }
}
