using DataCleaner.Accuracy.Scoring;
using DataCleaner.Accuracy.Tables;

namespace DataCleaner.Accuracy.Planting;

/// <summary>The cell of a clean table that is about to get a fault. A fault may take in other cells too.</summary>
internal sealed class Cell(Table table, Position position, Dice dice)
{
    public Dice Dice => dice;

    public string Value => table.Records[position.Record][position.Field];

    public decimal Number => Lists.Number(Value);

    public string[] Fields => table.Fields;

    /// <summary>How often the value occurs in its field.</summary>
    public int Count => table.Records.Count(record => record[position.Field] == Value);

    /// <summary>The other cells of the fault, with the values that they get.</summary>
    public Dictionary<Position, string> Others { get; } = [];

    /// <summary>The right value of a field, in this record or <paramref name="offset"/> records on.</summary>
    public string Get(string field, int offset = 0) => ValueAt(Locate(field, offset));

    public Cell Set(string field, string value, int offset = 0)
    {
        Others[Locate(field, offset)] = value;
        return this;
    }

    /// <summary>Names a cell that stays right, but at which a check may fairly report the fault.</summary>
    public Cell Involve(string field, int offset = 0) => Set(field, Get(field, offset), offset);

    /// <summary>Gives up the value to another field, and returns that field's own, unless it is empty.</summary>
    public string? SwapWith(string field) => Get(field) == "" ? null : Set(field, Value).Get(field);

    /// <summary>The field's value in a random record, unless it is empty.</summary>
    public string? Another() => dice.Any(table.Records)[position.Field] is not "" and var other ? other : null;

    private string ValueAt(Position other) => table.Records[other.Record][other.Field];

    // Offsets wrap around at the ends of the table.
    private Position Locate(string field, int offset) =>
        new((position.Record + offset + table.Records.Length) % table.Records.Length, table.IndexOf(field));
}
