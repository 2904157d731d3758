using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;

namespace DataCleaner.Standards.DarwinCore;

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

    // Terms that no rule checks, but that suggest Darwin Core because few other tables have them.
    private static readonly string[] DistinctiveTerms =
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

    // A table with one of these terms adds information to records in another table, and may repeat their identifiers.
    private static readonly string[] OfExtensions =
    [
        "coreid",
        "measurementType",
        "measurementValue",
        "assertionID",
        "assertionType",
        "assertionValue",
        "relatedResourceID",
        "relationshipOfResource",
        "accessURI",
        "DNA_sequence",
    ];

    // A table with one of these is about something else, which it links to a material entity.
    private static readonly string[] OfLinks =
    [
        "identificationID",
        "identifier",
        "agentID",
        "mediaID",
        "referenceID",
        "protocolID",
        "molecularProtocolID",
    ];

    // Names from any namespace, since the terms of other standards also show what kind of table this is.
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);

    public TermFields(Table table)
    {
        DarwinCoreMeta? meta = (table as FileTable)?.File.Meta;
        var own = new Dictionary<string, DeclaredTerm>(StringComparer.OrdinalIgnoreCase);
        foreach (DeclaredTerm term in meta is { Terms.Count: > 0 } ? Declared(meta, table.Fields) : Named(table.Fields))
        {
            _names.Add(term.Name);
            if (LocalName(term.Uri) == term.Name)
                own.GetOrAdd(term.Name, () => term);
        }
        if (meta is { IsCore: false })
            _names.Add("coreid");
        string[] terms = Enum.GetNames(typeof(Term));
        DeclaredTerm?[] found = Array.ConvertAll(terms, name => own.TryGetValue(name, out var term) ? term : null);
        Columns = Array.ConvertAll(found, term => term?.Field ?? -1);
        Defaults = Array.ConvertAll(found, term => term?.Default is { Length: > 0 } ? term : null);
        int distinctive = terms
            .Except(Everyday, StringComparer.OrdinalIgnoreCase)
            .Concat(DistinctiveTerms)
            .Count(_names.Contains);
        HasAny = distinctive > 0 || found.Any(term => term is not null) || HasOneOf(OfExtensions);

        // eventDate counts as distinctive only beside a term that is certainly Darwin Core.
        AreDistinctive = distinctive > 0 && distinctive + (Has(Term.EventDate) ? 1 : 0) >= FewestDistinctive;
    }

    /// <summary>For each <see cref="Term"/>, its field, or -1.</summary>
    public int[] Columns { get; }

    /// <summary>For each <see cref="Term"/>, its declaration in meta.xml if that gives a default value.</summary>
    public DeclaredTerm?[] Defaults { get; }

    public bool HasAny { get; }

    /// <summary>Whether the names leave no doubt that the table is Darwin Core.</summary>
    public bool AreDistinctive { get; }

    public bool Has(Term term) => Columns[(int)term] >= 0 || Defaults[(int)term] is not null;

    /// <summary>The term that identifies a record, if the fields show what kind of record it is.</summary>
    /// <param name="rowType">What an archive says that a record is.</param>
    public Term? Identifier(string? rowType)
    {
        Term? term = rowType switch
        {
            "Occurrence" => Term.OccurrenceID,
            "Event" => Term.EventID,
            "Taxon" => Term.TaxonID,
            "MaterialEntity" => Term.MaterialEntityID,
            not (null or "" or "SimpleDarwinRecord") => Term.MeasurementID,
            _ when Has(Term.BasisOfRecord) && Has(Term.OccurrenceID) => Term.OccurrenceID,
            _ when Has(Term.BasisOfRecord) => Term.MaterialEntityID,
            _ when HasOneOf(OfExtensions) || Has(Term.MeasurementID) => Term.MeasurementID,
            _ when !Has(Term.EventDate) && HasOneOf("identificationID", "identifier") => null,
            _ when Has(Term.OccurrenceID) => Term.OccurrenceID,
            _ when Has(Term.MaterialEntityID) => HasOneOf(OfLinks) ? null : Term.MaterialEntityID,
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
        return term is { } found && Columns[(int)found] >= 0 ? found : null;
    }

    /// <summary>
    /// meta.xml says what each column is, whatever its header. A column that it leaves out is not a term.
    /// </summary>
    private static IEnumerable<DeclaredTerm> Declared(DarwinCoreMeta meta, FieldList fields) =>
        meta
            .Terms.Select(term => term.Field < fields.Count ? term : term with { Field = null })
            .Where(term => term.Field is not null || term.Default is { Length: > 0 })
            .OrderBy(term => term.Field is null);

    private static IEnumerable<DeclaredTerm> Named(FieldList fields) =>
        fields.Names.Select((name, column) => new DeclaredTerm(name, LocalName(name), column, null));

    /// <summary>Removes only the main namespace. The dwc/iri/ terms have the same names, but hold links.</summary>
    private static string LocalName(string term) =>
        Array.Find(Prefixes, prefix => term.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)) is { } found
            ? term[found.Length..]
            : term;

    private bool HasOneOf(params string[] names) => names.Any(_names.Contains);
}
