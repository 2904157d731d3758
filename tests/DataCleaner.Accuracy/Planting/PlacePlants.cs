using static DataCleaner.Accuracy.Planting.Edits;

namespace DataCleaner.Accuracy.Planting;

/// <summary>The faults for Malformed, Misplaced and WrongPlace.</summary>
internal static class PlacePlants
{
    public static readonly Plant[] All =
    [
        new("Malformed", "no at sign", "customers.email", Replace("@", ".")),
        new("Malformed", "comma in a domain", "customers.email", cell => CommaForLastDot(cell.Value)),
        new("Malformed", "two phones run together", "customers.phone", cell => cell.Value + cell.Another()),
        new("Malformed", "word for a postcode", "customers.zip", OneOf("SOUTH", "LOCAL")),
        new("Malformed", "unknown state", "customers.state", OneOf("XT", "QZ", "YW")),
        new("Malformed", "unknown currency", "orders.currency", OneOf("EUT", "UDS", "GPB")),
        new("Misplaced", "swapped coordinates", "specimens.decimalLatitude", cell => cell.SwapWith("decimalLongitude")),
        new("Misplaced", "city and state swapped", "customers.city", cell => cell.SwapWith("state")),
        new("Misplaced", "e-mail and phone swapped", "customers.email", cell => cell.SwapWith("phone")),
        new(
            "Misplaced",
            "state in its city",
            "customers.city",
            cell => $"{cell.Value} {cell.Set("state", "").Get("state")}"
        ),
        new("Misplaced", "shifted left", "customers.city", ShiftedLeft),
        new("WrongPlace", "sign of a latitude", "specimens.decimalLatitude", Multiply(-1)),
        new("WrongPlace", "wrong digit in a longitude", "specimens.decimalLongitude", cell => $"{cell.Number + 40}"),
    ];

    private static string CommaForLastDot(string text) =>
        $"{text[..text.LastIndexOf('.')]},{text[(text.LastIndexOf('.') + 1)..]}";

    private static string ShiftedLeft(Cell cell) => cell.Set("state", cell.Get("zip")).Set("zip", "").Get("state");
}
