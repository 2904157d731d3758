namespace DataCleaner.Standards.DarwinCore;

/// <summary>
/// The Darwin Core terms that rules look at, by the kind of their values. Case does not count in a name.
/// </summary>
internal enum Term
{
    DecimalLatitude,
    DecimalLongitude,
    CoordinateUncertaintyInMeters,
    CoordinatePrecision,
    MinimumElevationInMeters,
    MaximumElevationInMeters,
    MinimumDepthInMeters,
    MaximumDepthInMeters,
    MinimumDistanceAboveSurfaceInMeters,
    MaximumDistanceAboveSurfaceInMeters,

    Year,
    Month,
    Day,
    StartDayOfYear,
    EndDayOfYear,
    IndividualCount,

    EventDate,
    DateIdentified,

    BasisOfRecord,
    OccurrenceStatus,
    CountryCode,
    ScientificName,
    ScientificNameID,
    GenericName,
    SpecificEpithet,
    InfraspecificEpithet,
    OccurrenceID,
    EventID,
    TaxonID,
    MeasurementID,
    MaterialEntityID,
}
