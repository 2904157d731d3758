namespace DataCleaner.Knowledge.Codes;

/// <summary>A currency of ISO 4217, current or former.</summary>
internal sealed class Currency : ReferenceRow
{
    private static readonly NameIndex Index = new("currencies.bin");

    private Currency(string line)
        : base(line) { }

    /// <summary>The columns of currencies.tsv.</summary>
    public enum Column
    {
        Code,
        Numeric,
        Name,
        IsFormer,
    }

    /// <summary>The current ones by code, and then the former ones.</summary>
    public static IReadOnlyList<Currency> All { get; } = ReadAll("currencies.tsv", line => new Currency(line));

    public string Code => Cell((int)Column.Code);

    /// <summary>Three digits. Empty for most former currencies.</summary>
    public string Numeric => Cell((int)Column.Numeric);

    public string Name => Cell((int)Column.Name);

    public bool IsFormer => Cell((int)Column.IsFormer).Length > 0;

    /// <summary>The currencies that a code, name or sign may mean, best first. <c>$</c> means many.</summary>
    public static IReadOnlyList<NameMatch<Currency>> Find(ReadOnlySpan<char> text) => Index.Find(text, All);

    public override string ToString() => Name;
}
