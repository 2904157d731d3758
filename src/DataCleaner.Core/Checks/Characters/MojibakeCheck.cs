using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

public sealed record GarbledValue(
    string? Path,
    long? Line,
    long? Record,
    int? FieldNumber,
    string? Field,
    string Value,
    string Kind,
    string? Suggested
)
{
    /// <summary>Where in the value the fault lies.</summary>
    internal int Focus => Value.TakeWhile(character => character < 0x80).Count();
}

/// <summary>Lists the values whose text was decoded wrongly, lost, or is not valid in the file's encoding.</summary>
public sealed class MojibakeCheck(Table table, FieldPicker? fields = null) : Check<GarbledValue>(table)
{
    public const string Misdecoded = nameof(Misdecoded),
        ReplacementCharacter = nameof(ReplacementCharacter),
        InvalidByte = nameof(InvalidByte);

    private readonly FieldFilter _filter = new(table, fields);

    public override Action? Examine(Batch batch)
    {
        var found = new List<GarbledValue>();
        foreach (Cell cell in batch.CellsAt(MojibakeFinder.Sift(batch)))
        {
            if (!_filter.Includes(cell.Field))
                continue;
            string value = batch.String(cell),
                repaired = Mojibake.Repair(value);
            bool isLost = repaired.Contains("\uFFFD");
            string? kind =
                batch.Text.FindInvalid(cell.Start, cell.End) >= 0 ? InvalidByte
                : repaired != value ? Misdecoded
                : isLost ? ReplacementCharacter
                : null;
            if (kind is not null)
            {
                found.Add(
                    new GarbledValue(
                        Table.Path,
                        batch.LineOf(cell.Row),
                        batch.RecordOf(cell.Row),
                        cell.FieldNumber,
                        Table.Fields.NameOf(cell),
                        value,
                        kind,
                        isLost ? null : repaired
                    )
                );
            }
        }
        return EmitInTurn(found);
    }
}
