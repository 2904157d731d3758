using System.Globalization;
using DataCleaner.Accuracy.Planting;
using DataCleaner.Accuracy.Scoring;
using DataCleaner.Accuracy.Tables;

namespace DataCleaner.Accuracy;

public static class SeededTables
{
    /// <summary>Makes each table, with and without its planted faults.</summary>
    public static Pair[] Generate()
    {
        // The generators format numbers and dates, and this runs in the user's PowerShell.
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return WithFaults(
                Customers.Generate(),
                Orders.Generate(),
                Specimens.Generate(),
                Survey.Generate(),
                Trees.Generate(),
                Vacancies.Generate(),
                Weather.Generate()
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static Pair[] WithFaults(params Table[] tables)
    {
        Dictionary<string, Planter> planters = tables.ToDictionary(table => table.Name, table => new Planter(table));
        foreach (Plant plant in Plants.All.Concat(NamePlants.All).Concat(PlacePlants.All))
        {
            string[] names = plant.Field.Split('.');
            planters[names[0]].Add(plant, names[1]);
        }
        return [.. tables.Select(table => planters[table.Name].Pair)];
    }
}
