using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;

namespace DataCleaner.Transforms.Combining;

/// <summary>Gives each term of a Darwin Core Archive its property, where several are mapped to one field.</summary>
public sealed class SharedTerms
{
    private readonly List<(string Name, int Field)> _terms;
    private readonly FieldList _stored;
    private readonly HashSet<string> _hidden = [];

    private SharedTerms(List<(string Name, int Field)> terms, FieldList stored) => (_terms, _stored) = (terms, stored);

    public static RecordImport Import(Table table, FieldPicker? fields, bool includesLine, RecordFactory factory)
    {
        if ((table as FileTable)?.File.Meta is not { } meta || Unnamed(meta, table.Fields) is not { Count: > 0 } terms)
            return new RecordImport(table, fields, includesLine, factory);
        var shared = new SharedTerms(terms, table.Fields);
        return new RecordImport(
            table,
            fields is null ? null : (all, tableName) => shared.Pick(fields, all, tableName),
            includesLine,
            names => shared.Widen(names, factory)
        );
    }

    private static List<(string Name, int Field)> Unnamed(DarwinCoreMeta meta, FieldList fields) =>
        [
            .. meta
                .Terms.Where(term => term.Field < fields.Count)
                .Select(term => (term.Name, Field: term.Field!.Value))
                .GroupBy(term => term.Field)
                .Where(group => group.Count() > 1)
                .SelectMany(group => group.Distinct())
                .Where(term => term.Name.Length > 0 && fields.IndexOf(term.Name) < 0),
        ];

    /// <summary>A term that is chosen brings its field along, hidden unless that is chosen too.</summary>
    private int[] Pick(FieldPicker picker, FieldList all, string tableName)
    {
        int[] picked = picker(new FieldList([.. all.Names, .. _terms.Select(term => term.Name)]), tableName);
        int[] fields =
        [
            .. picked.Select(field => field < all.Count ? field : _terms[field - all.Count].Field).Distinct(),
        ];
        _hidden.UnionWith(fields.Except(picked).Select(all.NameOf));
        _hidden.UnionWith(_terms.Where((_, index) => !picked.Contains(all.Count + index)).Select(term => term.Name));
        return fields;
    }

    private Func<object?[], object> Widen(IReadOnlyList<string> names, RecordFactory factory)
    {
        var properties = new List<(string Name, int Source)>();
        for (int source = 0; source < names.Count; source++)
        {
            foreach ((string name, _) in _terms.Where(term => _stored.NameOf(term.Field) == names[source]))
                properties.Add((name, source));
            properties.Add((names[source], source));
        }
        properties.RemoveAll(property => _hidden.Contains(property.Name));
        Func<object?[], object> make = factory(new FieldList(properties.ConvertAll(property => property.Name)).Names);
        return values => make([.. properties.Select(property => values[property.Source])]);
    }
}
