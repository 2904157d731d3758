namespace DataCleaner.Accuracy.Tables;

public sealed record Table(string Name, string[] Fields, string[][] Records)
{
    /// <summary>Each record has its own dice, so a field that is added last leaves the others as they were.</summary>
    internal static Table Generate(string name, string header, int count, Func<Dice, int, string[]> record) =>
        new(
            name,
            header.Split(','),
            [.. Enumerable.Range(0, count).Select(index => record(new Dice($"{name} {index}"), index))]
        );

    public string ToCsv() =>
        string.Concat(Records.Prepend(Fields).Select(record => string.Join(',', record.Select(Quote)) + "\n"));

    public IEnumerable<int> RecordsWith(int field, string value) =>
        Enumerable.Range(0, Records.Length).Where(record => Records[record][field] == value);

    internal int IndexOf(string field) =>
        Array.IndexOf(Fields, field) is >= 0 and int index
            ? index
            : throw new ArgumentException($"The table '{Name}' has no field '{field}'.");

    private static string Quote(string value) =>
        value.AsSpan().IndexOfAny(",\"\r\n") < 0 ? value : $"\"{value.Replace("\"", "\"\"")}\"";
}
