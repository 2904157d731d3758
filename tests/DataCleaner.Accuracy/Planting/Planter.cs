using DataCleaner.Accuracy.Scoring;
using DataCleaner.Accuracy.Tables;

namespace DataCleaner.Accuracy.Planting;

/// <summary>Plants faults in a copy of a clean table.</summary>
internal sealed class Planter(Table clean)
{
    private readonly string[][] _records = [.. clean.Records.Select(record => record.ToArray())];
    private readonly List<Fault> _faults = [];
    private readonly HashSet<Position> _usedCells = [];
    private readonly HashSet<int> _usedRecords = [];

    public Pair Pair => new(clean, clean with { Records = _records }, _faults);

    /// <summary>Each variety has its own dice, so adding one seldom moves another.</summary>
    public void Add(Plant plant, string field)
    {
        var dice = new Dice($"{plant.Check} {plant.Variety} {plant.Field}");
        bool isEverywhere = plant.Times == Plant.Everywhere;
        int column = clean.IndexOf(field),
            planted = 0;
        foreach (int record in dice.Shuffled([.. Enumerable.Range(0, _records.Length)]))
        {
            // A record gets one fault, so that the rest of it is sound evidence.
            if ((isEverywhere || !_usedRecords.Contains(record)) && TryPlant(plant, new(record, column), dice))
                planted++;
            if (planted == plant.Times)
                return;
        }
        if (!isEverywhere || planted == 0)
            throw new InvalidOperationException($"Only {planted} cells of {plant.Field} can take '{plant.Variety}'.");
    }

    private bool TryPlant(Plant plant, Position position, Dice dice)
    {
        var cell = new Cell(clean, position, dice);
        if (cell.Value == "" != plant.InEmpty || plant.Spoil(cell) is not { } wrong || wrong == cell.Value)
            return false;
        Position[] cells = [.. cell.Others.Keys.Prepend(position).Distinct()];
        if (_usedCells.Overlaps(cells))
            return false;

        cell.Others[position] = wrong;
        foreach ((Position place, string value) in cell.Others)
            _records[place.Record][place.Field] = value;
        _usedCells.UnionWith(cells);
        _usedRecords.UnionWith(cells.Select(place => place.Record));
        _faults.Add(new Fault(plant.Check, plant.Variety, cells));
        return true;
    }
}
