namespace DataCleaner.Knowledge.Codes;

/// <summary>
/// A state, province or county of ISO 3166-2, or one of the other "states" of United States addresses.
/// </summary>
internal sealed class Subdivision : ReferenceRow
{
    private static readonly NameIndex Index = new("subdivisions.bin");

    private Subdivision(string line)
        : base(line) { }

    /// <summary>The columns of subdivisions.tsv.</summary>
    public enum Column
    {
        Code,
        Name,
        Parent,
        IsFormer,
        PostcodePrefix,
    }

    public static IReadOnlyList<Subdivision> All { get; } = ReadAll("subdivisions.tsv", line => new Subdivision(line));

    /// <summary>Such as <c>US-NY</c>.</summary>
    public string Code => Cell((int)Column.Code);

    /// <summary>Such as <c>NY</c>.</summary>
    public string LocalCode => Code[3..];

    /// <summary>The <see cref="Country.Alpha2"/> of its country.</summary>
    public string CountryCode => Code[..2];

    public string Name => Cell((int)Column.Name);

    /// <summary>
    /// The <see cref="LocalCode"/> of the subdivision that holds this one. Empty at a country's first level.
    /// </summary>
    public string Parent => Cell((int)Column.Parent);

    /// <summary>Its code was withdrawn. The same area may have a newer one.</summary>
    public bool IsFormer => Cell((int)Column.IsFormer).Length > 0;

    /// <summary>
    /// A regular expression, without anchors, for how its postcodes begin. Empty if that is not known.
    /// </summary>
    public string PostcodePrefix => Cell((int)Column.PostcodePrefix);

    /// <summary>
    /// The subdivisions of any country that a name or code may mean, best first. Many countries use the same local
    /// codes, such as <c>WA</c> and <c>01</c>, so judge a field by the country that fits most of its values.
    /// </summary>
    public static IReadOnlyList<NameMatch<Subdivision>> Find(ReadOnlySpan<char> text) => Index.Find(text, All);

    /// <summary>The best match in one country, or null.</summary>
    public static NameMatch<Subdivision>? Find(ReadOnlySpan<char> text, string countryCode)
    {
        foreach (NameMatch<Subdivision> match in Find(text))
        {
            if (match.Item.CountryCode == countryCode)
                return match;
        }
        return null;
    }

    public override string ToString() => Name;
}
