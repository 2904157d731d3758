using DataCleaner.Formats.Json;

namespace DataCleaner.Standards.Schemas.Types;

/// <summary>The structure of GeoJSON (RFC 7946) and TopoJSON.</summary>
internal static class GeoJson
{
    public static bool IsGeoJson(object? json) =>
        Member(json, "type") is "FeatureCollection"
            ? Each(Member(json, "features"), IsFeature)
            : IsFeature(json) || IsGeometry(json);

    public static bool IsTopology(object? json) =>
        Member(json, "type") is "Topology"
        && Each(Member(json, "arcs"), IsLine)
        && Member(json, "objects") is Dictionary<string, object?> objects
        && objects.Values.All(IsTopologyGeometry);

    private static bool IsFeature(object? json) =>
        Member(json, "type") is "Feature"
        && json is Dictionary<string, object?> members
        && members.TryGetValue("geometry", out object? geometry)
        && (geometry is null || IsGeometry(geometry))
        && Member(json, "properties") is null or Dictionary<string, object?>;

    private static bool IsGeometry(object? json)
    {
        object? coordinates = Member(json, "coordinates");
        return Member(json, "type") switch
        {
            "Point" => coordinates is List<object?> { Count: 0 } || IsPosition(coordinates),
            "MultiPoint" => Each(coordinates, IsPosition),
            "LineString" => coordinates is List<object?> { Count: 0 } || IsLine(coordinates),
            "MultiLineString" => Each(coordinates, IsLine),
            "Polygon" => Each(coordinates, IsRing),
            "MultiPolygon" => Each(coordinates, polygon => Each(polygon, IsRing)),
            "GeometryCollection" => Each(Member(json, "geometries"), IsGeometry),
            _ => false,
        };
    }

    private static bool IsTopologyGeometry(object? json) =>
        Member(json, "type") switch
        {
            "Point" or "MultiPoint" => IsGeometry(json),
            "LineString" => HoldsNumbers(Member(json, "arcs"), 1),
            "MultiLineString" or "Polygon" => HoldsNumbers(Member(json, "arcs"), 2),
            "MultiPolygon" => HoldsNumbers(Member(json, "arcs"), 3),
            "GeometryCollection" => Each(Member(json, "geometries"), IsTopologyGeometry),
            var type => type is null && json is Dictionary<string, object?>,
        };

    private static bool IsPosition(object? json) => json is List<object?> { Count: >= 2 } && HoldsNumbers(json, 1);

    private static bool IsLine(object? json) => json is List<object?> { Count: >= 2 } && Each(json, IsPosition);

    private static bool IsRing(object? json) => json is List<object?> { Count: >= 4 } && Each(json, IsPosition);

    private static bool HoldsNumbers(object? json, int depth) =>
        depth == 0 ? json is JsonNumber : Each(json, item => HoldsNumbers(item, depth - 1));

    private static bool Each(object? json, Predicate<object?> test) =>
        json is List<object?> items && items.TrueForAll(test);

    private static object? Member(object? json, string name) =>
        json is Dictionary<string, object?> members && members.TryGetValue(name, out object? member) ? member : null;
}
