using static DataCleaner.Accuracy.Planting.Edits;

namespace DataCleaner.Accuracy.Planting;

/// <summary>Faults in totals, in the parts of dates and in series.</summary>
internal static class CalculationPlants
{
    public static readonly Plant[] All =
    [
        new("Arithmetic", "mistyped total", "orders.total", cell => $"{cell.Number + cell.Dice.Between(1, 9):0.00}"),
        new("Arithmetic", "quantity changed later", "orders.quantity", cell => $"{cell.Involve("total").Number + 1}"),
        new("DatePart", "another weekday", "orders.weekday", cell => cell.Another()),
        new("DatePart", "another year", "specimens.year", cell => $"{cell.Number - 10}"),
        new("DatePart", "another month", "specimens.month", cell => cell.Another()),
        new("DatePart", "another day", "specimens.day", cell => cell.Another()),
        new("Gap", "skipped numbers", "weather.reading", SkipFromHere, Times: 1),
        new("Outlier", "in thousands", "survey.income", Multiply(0.001m), Times: 1),
    ];

    /// <summary>Numbers the last few records too high, as if some before them were lost.</summary>
    private static string? SkipFromHere(Cell cell)
    {
        const int Renumbered = 5,
            Skipped = 3;
        if (cell.Get("reading", Renumbered) != "1")
            return null;

        for (int offset = 1; offset < Renumbered; offset++)
            cell.Set("reading", $"{cell.Number + offset + Skipped}", offset);
        return $"{cell.Number + Skipped}";
    }
}
