using DataCleaner.Formats.Json;

namespace DataCleaner.Audit.Baselines;

/// <summary>
/// A parsed part of a baseline. Asking for it as another type throws a <see cref="FormatException"/> that names it.
/// </summary>
internal readonly record struct StoredValue(object? Value, string Name)
{
    public bool Exists => Value is not null;

    public string Text => Value as string ?? throw MustBe("a string");

    public string? OptionalText => Exists ? Text : null;

    /// <summary>False if it is absent.</summary>
    public bool Truth => Exists && (Value as bool? ?? throw MustBe("true or false"));

    public double Number =>
        Value is JsonNumber number
        && double.TryParse(number.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && !double.IsInfinity(value)
            ? value
            : throw MustBe("a number");

    public double Share => Number is >= 0 and <= 1 and var share ? share : throw MustBe("from 0 to 1");

    public long Count =>
        Number is >= 0 and < 1e15 and var count && count == Math.Floor(count)
            ? (long)count
            : throw MustBe("a whole number");

    public StoredValue[] Items
    {
        get
        {
            string name = Name;
            return
            [
                .. (Value as List<object?> ?? throw MustBe("an array")).Select(
                    (item, nth) => new StoredValue(item, $"{name}[{nth}]")
                ),
            ];
        }
    }

    public StoredValue this[string member] =>
        new(
            (Value as Dictionary<string, object?> ?? throw MustBe("an object")).TryGetValue(member, out object? value)
                ? value
                : null,
            $"{Name}.{member}"
        );

    public FormatException MustBe(string what) => new(Exists ? $"{Name} must be {what}" : $"{Name} is missing");
}
