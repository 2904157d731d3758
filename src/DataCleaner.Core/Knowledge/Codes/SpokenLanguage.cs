namespace DataCleaner.Knowledge.Codes;

/// <summary>
/// One of the better-known languages of ISO 639. All two-letter codes are here, but few of the 8,000 longer ones.
/// </summary>
internal sealed class SpokenLanguage : ReferenceRow
{
    private static readonly NameIndex Index = new("languages.bin");

    private SpokenLanguage(string line)
        : base(line) { }

    /// <summary>The columns of languages.tsv.</summary>
    public enum Column
    {
        Alpha2,
        Alpha3,
        Name,
        NativeName,
    }

    public static IReadOnlyList<SpokenLanguage> All { get; } =
        ReadAll("languages.tsv", line => new SpokenLanguage(line));

    /// <summary>Empty if it has none.</summary>
    public string Alpha2 => Cell((int)Column.Alpha2);

    public string Alpha3 => Cell((int)Column.Alpha3);

    public string Name => Cell((int)Column.Name);

    /// <summary>Its name for itself. Empty if that is not known.</summary>
    public string NativeName => Cell((int)Column.NativeName);

    /// <summary>
    /// The languages that a code or name may mean, best first. A tag such as <c>en-GB</c> must be split first.
    /// </summary>
    public static IReadOnlyList<NameMatch<SpokenLanguage>> Find(ReadOnlySpan<char> text) => Index.Find(text, All);

    public override string ToString() => Name;
}
