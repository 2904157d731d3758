namespace DataCleaner.Knowledge.Spelling;

[Flags]
internal enum WordKinds
{
    None = 0,

    /// <summary>A word written in lower case, or a contraction.</summary>
    Ordinary = 1,

    /// <summary>Any word written with a capital: <c>Smith</c>, but also <c>Monday</c> and <c>Portuguese</c>.</summary>
    ProperName = 2,

    /// <summary>An abbreviation or a Roman numeral.</summary>
    Abbreviation = 4,

    /// <summary>One word of the name of a place: <c>Angeles</c>, <c>Oberlin</c>, <c>New</c>.</summary>
    PlaceName = 8,

    /// <summary>Accepted, but the preferred spelling in no country: <c>alinement</c>.</summary>
    Variant = 16,
}

[Flags]
internal enum PlaceKinds
{
    None = 0,
    Country = 1,

    /// <summary>A state, province, region or county.</summary>
    Subdivision = 2,

    /// <summary>A capital, or a place of 15,000 people or more.</summary>
    City = 4,

    /// <summary>Any smaller place.</summary>
    Town = 8,
    Any = Country | Subdivision | City | Town,
}

/// <summary>What is known of a word. The default value is an unknown word.</summary>
internal readonly struct WordInfo(int bits)
{
    /// <summary>
    /// The level of a word that SCOWL lacks. It is above every real level, so <c>Level &lt;= 50</c> is a safe test.
    /// </summary>
    public const int NoLevel = 100;

    /// <summary>
    /// SCOWL's largest list, which has archaic spellings and some plain typos: <c>accomodate</c>, <c>Portugese</c>.
    /// </summary>
    public const int DoubtfulLevel = 95;

    public WordInfo(int level, WordKinds kinds, PlaceKinds places)
        : this(Levels.IndexOf((byte)level) | ((int)kinds << 4) | ((int)places << 9)) { }

    /// <summary>The form in which <see cref="WordGraph"/> stores it.</summary>
    public int Bits { get; } = bits;

    /// <summary>
    /// The smallest SCOWL list that has the word, in any of its kinds. 10 to 35 are everyday words, 50 and 60 fill a
    /// spelling checker, 70 and 80 are rare, and 95 is <see cref="DoubtfulLevel"/>.
    /// </summary>
    public int Level => Levels[Bits & 15];

    public WordKinds Kinds => (WordKinds)((Bits >> 4) & 31);

    /// <summary>The kinds of place whose whole name this is.</summary>
    public PlaceKinds Places => (PlaceKinds)(Bits >> 9);

    public bool IsKnown => Kinds != WordKinds.None;

    /// <summary>Known only from the largest list, so it may be a typo all the same.</summary>
    public bool IsDoubtful => Level == DoubtfulLevel && !IsPlaceName;

    public bool IsOrdinary => (Kinds & WordKinds.Ordinary) != 0;

    public bool IsProperName => (Kinds & WordKinds.ProperName) != 0;

    public bool IsAbbreviation => (Kinds & WordKinds.Abbreviation) != 0;

    public bool IsPlaceName => (Kinds & WordKinds.PlaceName) != 0;

    public bool IsVariant => (Kinds & WordKinds.Variant) != 0;

    private static ReadOnlySpan<byte> Levels => [NoLevel, 10, 20, 35, 40, 50, 55, 60, 70, 80, 95];
}

/// <summary>A known word or place name that is one edit from a text.</summary>
/// <param name="Key">Its <see cref="SearchKey"/>. <see cref="Respelling"/> turns that into a suggestion.</param>
internal sealed record NearWord(string Key, WordInfo Info);
