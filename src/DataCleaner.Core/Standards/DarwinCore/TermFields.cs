using DataCleaner.Reading;

namespace DataCleaner.Standards;

/// <summary>Which of a table's fields hold which Darwin Core terms.</summary>
internal sealed class TermFields
{
    private const int FewestDistinctive = 3;

    private static readonly string[] Prefixes =
    [
        "dwc:",
        "http://rs.tdwg.org/dwc/terms/",
        "https://rs.tdwg.org/dwc/terms/",
    ];

    private static readonly string[] Everyday = ["year", "month", "day", "countryCode", "eventDate", "eventID"];

    // Terms that no rule looks at, but that few other tables have.
    private static readonly string[] Telltale =
    [
        "institutionCode",
        "collectionCode",
        "catalogNumber",
        "recordedBy",
        "identifiedBy",
        "taxonRank",
        "taxonomicStatus",
        "scientificNameAuthorship",
        "acceptedNameUsageID",
        "parentNameUsageID",
        "vernacularName",
        "geodeticDatum",
        "stateProvince",
        "verbatimLocality",
        "verbatimEventDate",
        "samplingProtocol",
        "occurrenceRemarks",
        "typeStatus",
        "establishmentMeans",
        "organismQuantity",
        "parentEventID",
        "coreid",
    ];

    // A table with one of these says more of records that stand elsewhere, and may repeat their identifiers.
    private static readonly string[] OfExtensions =
    [
        "coreid",
        "measurementType",
        "measurementValue",
        "relatedResourceID",
        "relationshipOfResource",
        "accessURI",
        "DNA_sequence",
    ];

    private readonly Dictionary<string, int> _columns = new(StringComparer.OrdinalIgnoreCase);

    public TermFields(Table table)
    {
        foreach ((string name, int column) in (table as FileTable)?.File.Meta?.Terms ?? [])
        {
            if (column < table.Fields.Count)
                _columns.GetOrAdd(name, () => column);
        }
        foreach (int column in table.Fields.All())
        {
            string name = table.Fields.NameOf(column);
            _columns.GetOrAdd(
                name[
                    (
                        Array
                            .Find(Prefixes, prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
                            ?.Length ?? 0
                    )..
                ],
                () => column
            );
        }
        string[] terms = Enum.GetNames(typeof(Term));
        Columns = Array.ConvertAll(terms, term => _columns.TryGetValue(term, out int column) ? column : -1);
        int distinctive = terms
            .Except(Everyday, StringComparer.OrdinalIgnoreCase)
            .Concat(Telltale)
            .Count(_columns.ContainsKey);
        HasAny = distinctive > 0 || Columns.Any(column => column >= 0) || HasOneOf(OfExtensions);

        // Beside one that is surely Darwin Core, so is eventDate.
        AreDistinctive = distinctive > 0 && distinctive + (Has(Term.EventDate) ? 1 : 0) >= FewestDistinctive;
    }

    /// <summary>For each <see cref="Term"/>, its field, or -1.</summary>
    public int[] Columns { get; }

    public bool HasAny { get; }

    /// <summary>Whether the names leave no doubt that the table is Darwin Core.</summary>
    public bool AreDistinctive { get; }

    public bool Has(Term term) => Columns[(int)term] >= 0;

    /// <summary>The term that identifies a record, as far as the fields tell what a record is.</summary>
    /// <param name="rowType">What an archive says that a record is.</param>
    public Term? Identifier(string? rowType)
    {
        Term? term = rowType switch
        {
            "Occurrence" => Term.OccurrenceID,
            "Event" => Term.EventID,
            "Taxon" => Term.TaxonID,
            not null => Term.MeasurementID,
            _ when Has(Term.BasisOfRecord) => Term.OccurrenceID,
            _ when HasOneOf(OfExtensions) || Has(Term.MeasurementID) => Term.MeasurementID,
            _ when !Has(Term.EventDate) && HasOneOf("identificationID", "identifier") => null,
            _ when Has(Term.OccurrenceID) => Term.OccurrenceID,
            _ when !HasOneOf("scientificName", "taxonID", "individualCount") => Has(Term.EventDate)
                ? Term.EventID
                : null,
            _ when !HasOneOf(
                    "eventID",
                    "eventDate",
                    "year",
                    "decimalLatitude",
                    "locality",
                    "countryCode",
                    "catalogNumber",
                    "language",
                    "dateIdentified"
                ) => Has(Term.ScientificName) ? Term.TaxonID : null,
            _ => null,
        };
        return term is { } found && Has(found) ? found : null;
    }

    private bool HasOneOf(params string[] names) => names.Any(_columns.ContainsKey);
}
