namespace DataCleaner.Knowledge.Codes;

/// <summary>A country or territory of ISO 3166-1, Kosovo, or a country that no longer exists.</summary>
internal sealed class Country : ReferenceRow
{
    private static readonly NameIndex Index = new("countries.bin");

    private Country(string line)
        : base(line) { }

    /// <summary>The columns of countries.tsv.</summary>
    public enum Column
    {
        Alpha2,
        Alpha3,
        Numeric,
        Name,
        Successors,
        Currencies,
        FormerCurrencies,
        CallingCode,
        PostcodePattern,
    }

    /// <summary>Today's countries by code, and then the former ones.</summary>
    public static IReadOnlyList<Country> All { get; } = ReadAll("countries.tsv", line => new Country(line));

    public string Alpha2 => Cell((int)Column.Alpha2);

    public string Alpha3 => Cell((int)Column.Alpha3);

    /// <summary>Three digits. Empty for Kosovo.</summary>
    public string Numeric => Cell((int)Column.Numeric);

    public string Name => Cell((int)Column.Name);

    public bool IsFormer => Cell((int)Column.Successors).Length > 0;

    /// <summary>The codes of the countries that now cover a former one.</summary>
    public IReadOnlyList<string> Successors => Items((int)Column.Successors);

    /// <summary>The codes of its legal tender.</summary>
    public IReadOnlyList<string> Currencies => Items((int)Column.Currencies);

    public IReadOnlyList<string> FormerCurrencies => Items((int)Column.FormerCurrencies);

    /// <summary>The digits after the plus sign, or empty. Many countries share 1, and a few share 7 or 44.</summary>
    public string CallingCode => Cell((int)Column.CallingCode);

    /// <summary>
    /// A regular expression, without anchors, for a postcode in capitals. Empty if the country has none.
    /// </summary>
    public string PostcodePattern => Cell((int)Column.PostcodePattern);

    /// <summary>
    /// The countries that a name or code may mean, best first. <c>Congo</c> and <c>Korea</c> each mean two.
    /// </summary>
    public static IReadOnlyList<NameMatch<Country>> Find(ReadOnlySpan<char> text) => Index.Find(text, All);

    /// <summary>By its two capital letters. Null if there is no such country.</summary>
    public static Country? FromCode(string alpha2)
    {
        foreach (Country country in All)
        {
            if (country.Alpha2 == alpha2)
                return country;
        }
        return null;
    }

    public override string ToString() => Name;
}
