namespace DataCleaner.ReferenceData;

/// <summary>Natural Earth's maps at the scale of 1 to 10 million.</summary>
internal sealed class NaturalEarth(string folder)
{
    public Feature[] Countries { get; } = Shapefile.Read(Path.Combine(folder, "ne_10m_admin_0_countries"));

    public Feature[] Subdivisions { get; } =
        Shapefile.Read(Path.Combine(folder, "ne_10m_admin_1_states_provinces_lakes"));
}
