namespace DataCleaner.Knowledge.Codes;

/// <summary>The way in which a text names something. Where several apply, the earliest is reported.</summary>
internal enum NameForm
{
    /// <summary>The two-letter code of a country or language.</summary>
    Alpha2,

    /// <summary>The usual English name.</summary>
    Name,

    /// <summary>The three-letter code of a country, language or currency.</summary>
    Alpha3,

    /// <summary>The number of a country or currency, with or without leading zeros.</summary>
    Numeric,

    /// <summary>A subdivision's code without its country: <c>NY</c>.</summary>
    LocalCode,

    /// <summary>A subdivision's whole code: <c>US-NY</c>.</summary>
    FullCode,

    /// <summary>A code from another list: <c>EL</c> for Greece, <c>ger</c> for German, <c>RMB</c>.</summary>
    OtherCode,

    /// <summary>Another English name: <c>Ivory Coast</c>, <c>Farsi</c>, <c>US dollars</c>.</summary>
    OtherName,

    /// <summary><c>UK</c>, <c>U.S.A.</c>, <c>Calif.</c></summary>
    Abbreviation,

    /// <summary><c>Republic of Korea</c>, or <c>Korea, Republic of</c>.</summary>
    FormalName,

    /// <summary>An earlier name of the same country: <c>Burma</c>.</summary>
    FormerName,

    /// <summary>An earlier code: <c>ZR</c>.</summary>
    RetiredCode,

    /// <summary>
    /// A part or variety, which says more than the whole does and so is no synonym: <c>Scotland</c>, <c>Flemish</c>.
    /// </summary>
    Part,

    /// <summary>The name in another language: <c>Deutschland</c>.</summary>
    ForeignName,

    /// <summary>A currency's sign: <c>€</c>.</summary>
    Symbol,
}

internal sealed record NameMatch<T>(T Item, NameForm Form)
    where T : ReferenceRow;
