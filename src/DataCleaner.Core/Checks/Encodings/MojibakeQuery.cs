using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Identity;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.Encodings;

/// <summary>Lists the values whose text was decoded wrongly, lost, or is not valid in the file's encoding.</summary>
public sealed class MojibakeQuery(Table table, FieldPicker? fields = null) : Query<GarbledValue>(table)
{
    public const string Misdecoded = nameof(Misdecoded),
        ReplacementCharacter = nameof(ReplacementCharacter),
        InvalidByte = nameof(InvalidByte);

    private readonly FieldFilter _filter = new(table, fields);
    private readonly DoubtfulBytes _doubtful = new(table);

    /// <summary>If set, each result says which record it is about.</summary>
    public RecordIdentifier? Identifier { get; init; }

    public override Action? Examine(Batch batch)
    {
        var found = new List<GarbledValue>();
        foreach (Cell cell in batch.CellsAt(MojibakeFinder.FindCandidates(batch)))
        {
            if (_filter.IncludesText(batch, cell) && Judge(batch, cell) is { } garbled)
                found.Add(Identifier is null ? garbled : WithKey(garbled, batch, cell));
        }
        return EmitInTurn(found);
    }

    private GarbledValue WithKey(GarbledValue garbled, Batch batch, Cell cell)
    {
        // Repairing mojibake keeps a key as it is, but lost letters must be typed in.
        (string? key, string? keyField) = Identifier!.Of(
            batch,
            cell.Row,
            garbled.Suggested is null ? [cell.Field] : []
        );
        return garbled with { Key = key, KeyField = keyField };
    }

    private GarbledValue? Judge(Batch batch, Cell cell)
    {
        string value = batch.String(cell);
        Garbling garbling = Mojibake.Examine(value);
        bool isInvalid = batch.Text.FindInvalid(cell.Start, cell.End) >= 0;
        if (!isInvalid && !garbling.IsGarbled && !value.Contains("\uFFFD"))
            return null;

        string repaired = Mojibake.Repair(value);
        bool isLost = repaired.Contains("\uFFFD") || Mojibake.Examine(repaired).IsGarbled;
        var editable = EditableValue.Of(batch, cell, value, _doubtful.AreIn(value));
        return new GarbledValue(
            Table.Path,
            batch.LineOf(cell.Row),
            batch.RecordOf(cell.Row),
            cell.FieldNumber,
            Table.Fields.NameOf(cell),
            value,
            isInvalid ? InvalidByte
                : garbling.IsGarbled ? Misdecoded
                : ReplacementCharacter,
            isLost ? null : repaired
        )
        {
            IsSafe = !isLost && MojibakeCleaner.IsSafe(editable, garbling),
            Focus =
                isInvalid ? Enumerable.Range(0, value.Length).FirstOrDefault(editable.IsDoubtful)
                : garbling.IsGarbled ? garbling.Runs[0].Start
                : value.IndexOf('\uFFFD'),
        };
    }
}
