using DataCleaner.Tables;

namespace DataCleaner.Columns;

/// <summary>Pairs fields whose names differ only as latitude and longitude do, or easting and northing.</summary>
public static class CoordinatePairs
{
    private static readonly (string[] First, string[] Second)[] Spellings =
    [
        (
            ["latitude", "latitud", "latitudine", "lattitude", "breitengrad", "lat"],
            ["longitude", "longitud", "longitudine", "längengrad", "long", "lon", "lng"]
        ),
        (["eastings", "easting", "east"], ["northings", "northing", "north"]),
    ];

    // Lower-case names run words together: declat, latdd.
    private static readonly string[] Affixes =
    [
        "",
        "dec",
        "decimal",
        "dd",
        "deg",
        "geo",
        "gps",
        "utm",
        "wgs",
        "start",
        "end",
        "min",
        "max",
    ];

    /// <summary>The chosen fields, or else each pair of coordinates.</summary>
    public static IEnumerable<FieldPicker> Or(FieldPicker? chosen, Table table) =>
        chosen is not null ? [chosen]
        : In(table.Fields.Names) is { Count: > 0 } pairs ? pairs.Select(pair => (FieldPicker)((_, _) => pair))
        : throw new TableException(
            ErrorId.MissingParameter,
            $"Give -Field, by name or by position: {table.Name} has no fields that are named as coordinates. Get-Field lists its fields."
        );

    /// <summary>The pairs that are named as latitude and longitude, whatever they hold.</summary>
    internal static IEnumerable<(Column Latitude, Column Longitude)> Of(ColumnSet table) =>
        In([.. table.All.Select(column => column.Name)])
            .Select(pair => (table.All[pair[0]], table.All[pair[1]]))
            .Where(pair => IsLatitude(pair.Item1.Name));

    internal static List<int[]> In(IReadOnlyList<string> names)
    {
        var pairs = new List<int[]>();
        foreach ((string[] first, string[] second) in Spellings)
        {
            ILookup<string?, int> seconds = Enumerable
                .Range(0, names.Count)
                .ToLookup(field => Without(names[field], second));
            for (int field = 0; field < names.Count; field++)
            {
                if (Without(names[field], first) is { } rest && seconds[rest].Any() && seconds[rest].First() != field)
                    pairs.Add([field, seconds[rest].First()]);
            }
        }
        return pairs;
    }

    internal static bool IsLatitude(string name) => Without(name, Spellings[0].First) is not null;

    /// <summary>A field called long is a longitude only beside a latitude.</summary>
    internal static bool IsLongitude(string name, IReadOnlyList<string> names) =>
        Without(name, Spellings[0].Second) is { } rest
        && (
            name.IndexOf("longitud", StringComparison.OrdinalIgnoreCase) >= 0
                && !name.EndsWith("longitud", StringComparison.OrdinalIgnoreCase)
            || names.Any(other => Without(other, Spellings[0].First) == rest)
        );

    /// <summary>What remains of a name without one of the spellings; null if it has none as a word of its own.</summary>
    private static string? Without(string name, string[] spellings)
    {
        foreach (string spelling in spellings)
        {
            int start = name.IndexOf(spelling, StringComparison.OrdinalIgnoreCase),
                end = start + spelling.Length;
            if (start < 0)
                continue;
            bool isWord =
                spelling.Length > 5
                || (
                    (IsBoundary(name, start) || IsAffix(name[..start]))
                    && (IsBoundary(name, end) || IsAffix(name[end..].TrimEnd([.. "0123456789"])))
                );
            if (isWord)
                return string.Concat((name[..start] + name[end..]).Where(char.IsLetterOrDigit)).ToUpperInvariant();
        }
        return null;
    }

    private static bool IsAffix(string text) => Affixes.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static bool IsBoundary(string name, int at) =>
        at == 0
        || at == name.Length
        || !char.IsLetter(name[at - 1])
        || !char.IsLetter(name[at])
        || (char.IsLower(name[at - 1]) && char.IsUpper(name[at]));
}
