using DataCleaner.Columns;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Reading;
using DataCleaner.Standards.Schemas.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.WellFormed;

internal delegate bool TextTest(ReadOnlySpan<byte> text);

/// <summary>A sort of thing that a field may hold. <see cref="FieldSort"/> says which one a column does hold.</summary>
/// <param name="Noun">One such value, with its article.</param>
/// <param name="NameWords">The words by which a field's name says that it holds these.</param>
/// <param name="FewestUnnamed">How many distinct values must fit if the name says nothing.</param>
internal sealed record ValueSort(string Noun, string[] NameWords, TextTest Fits, int FewestUnnamed = 10)
{
    // Few values fit an e-mail address by chance, and any number may be a postcode.
    private const int Few = 3,
        Never = int.MaxValue;
    private const int ShortestInsideWord = 5;

    public static readonly ValueSort Email = new("an e-mail address", ["email", "mail"], StringFormats.IsEmail, Few),
        Doi = new("a DOI", ["doi"], Formats.IsDoi, Few),
        Orcid = new("an ORCID", ["orcid"], CheckDigits.IsOrcid),
        Url = new("a web address", ["url", "website", "homepage", "href", "link", "web"], Formats.IsUrl, Few),
        Uuid = new("a UUID", ["uuid", "guid"], Formats.IsUuid, Few),
        IpAddress = new("an IP address", ["ip", "ipv", "ipaddress"], Formats.IsIpAddress),
        Iban = new("an IBAN", ["iban"], CheckDigits.IsIban, Few),
        Isbn = new("an ISBN", ["isbn"], CheckDigits.IsIsbn),
        Issn = new("an ISSN", ["issn", "eissn"], CheckDigits.IsIssn),
        Ean = new("an EAN or UPC", ["ean", "upc", "gtin", "barcode"], CheckDigits.IsEan),
        Phone =
            new("a phone number", ["phone", "telephone", "tel", "fax", "mobile", "telefon"], Formats.IsPhone, Never),
        Postcode = new("a postcode", ["zip", "zipcode", "postcode", "postal", "plz"], Formats.IsPostcode, Never),
        Country = Listed("a country", ["country", "countries"], name => Knowledge.Codes.Country.Find(name).Count > 0),
        State = Listed("a state or province", ["state", "province"], name => Subdivision.Find(name).Count > 0),
        Currency = Listed("a currency", ["currency", "ccy"], name => Knowledge.Codes.Currency.Find(name).Count > 0),
        Language = Listed("a language", ["language", "lang"], name => SpokenLanguage.Find(name).Count > 0);

    /// <summary>The narrower come first: a DOI may be a web address too, and an ISBN is an EAN.</summary>
    public static readonly ValueSort[] All =
    [
        Email,
        Doi,
        Orcid,
        Url,
        Uuid,
        IpAddress,
        Iban,
        Isbn,
        Issn,
        Ean,
        Phone,
        Postcode,
        Country,
        State,
        Currency,
        Language,
    ];

    private delegate bool NameTest(ReadOnlySpan<char> name);

    /// <summary>Whether its values come from a list in the reference data, and do not just follow a format.</summary>
    public bool IsListed { get; private init; }

    /// <summary>Names in small letters run words together, as in <c>homephone</c>. Short words turn up by chance.</summary>
    public bool IsNamedBy(string[] words) =>
        words.Any(word => NameWords.Any(own => own.Length < ShortestInsideWord ? word == own : word.Contains(own)));

    private static ValueSort Listed(string noun, string[] nameWords, NameTest isKnown) =>
        new(noun, nameWords, text => ValueTraits.Of(text) != Traits.Digit && isKnown(Utf8Text.Decode(text).AsSpan()))
        {
            IsListed = true,
        };
}
