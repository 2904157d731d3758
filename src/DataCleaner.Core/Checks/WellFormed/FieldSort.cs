using System.Collections.Concurrent;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Knowledge.Codes;

namespace DataCleaner.Checks.WellFormed;

/// <summary>What sort of thing a column holds, judged by its name and a few of its values.</summary>
/// <param name="IsNamed">Whether the field's name says so too.</param>
/// <param name="Home">For states, the code of the country that has most of them.</param>
internal sealed record FieldSort(ValueSort Sort, bool IsNamed, string? Home = null)
{
    /// <summary>The countries whose states are known by all their usual names, and have outlines.</summary>
    public static readonly string[] WellKnownHomes = ["US", "CA", "AU"];

    private const int ProbedCells = 64;

    // A name is evidence, so a field that has one may hold more faults.
    private const double LeastIfNamed = 0.6,
        LeastIfUnnamed = 0.9;

    // Among 5,400 subdivisions, nearly any two short codes belong to one country or another.
    private const int FewestStatesElsewhere = 5;

    /// <summary>Null if it holds none of <see cref="ValueSort.All"/>.</summary>
    public static FieldSort? Of(Column column) =>
        column.Table.Shared(_ => new ConcurrentDictionary<Column, FieldSort?>()).GetOrAdd(column, Learn);

    public static IEnumerable<Column> Holding(ValueSort sort, ColumnSet table) =>
        table.All.Where(column => column.Type == FieldType.Text && Of(column)?.Sort == sort);

    /// <summary>The values of a few cells that are spread evenly over the column. Each counts those cells only.</summary>
    public static List<ColumnValue> Probe(Column column)
    {
        var probe = new List<ColumnValue>();
        (long step, long seen) = ((column.Real / ProbedCells) + 1, 0);
        long next = (step + 1) / 2;
        foreach (ref ColumnValue value in column.Values.AsSpan())
        {
            if (!value.IsReal || (seen += value.Count) < next)
                continue;

            probe.Add(value with { Count = ((seen - next) / step) + 1 });
            next += probe[^1].Count * step;
        }
        return probe;
    }

    private static FieldSort? Learn(Column column)
    {
        if (column.Real == 0 || column.IsProse || !(column.Type == FieldType.Text || column.Reader.IsNumeric))
            return null;

        string[] words = FieldNames.WordsOf(column.Name);
        List<ColumnValue> probe = Probe(column);
        FieldSort? Try(bool isNamed) =>
            ValueSort
                .All.Where(sort => sort.IsNamedBy(words) == isNamed)
                .Select(sort => Test(sort, isNamed, probe))
                .FirstOrDefault(found => found is not null);
        return Try(isNamed: true) ?? Try(isNamed: false);
    }

    private static FieldSort? Test(ValueSort sort, bool isNamed, List<ColumnValue> probe)
    {
        int fewest = isNamed ? 1 : sort.FewestUnnamed;
        bool Holds(ValueFilter fits)
        {
            double spare = probe.Sum(value => value.Count) * (1 - (isNamed ? LeastIfNamed : LeastIfUnnamed));
            int fitting = 0;
            foreach (ColumnValue value in probe)
            {
                if (fits(value))
                    fitting++;
                else if ((spare -= value.Count) < 0)
                    return false;
            }
            return fitting >= fewest;
        }

        // A bare host name looks like a file's name or a user's.
        bool needsMark = sort == ValueSort.Url && !isNamed;
        if (
            probe.Count < fewest
            || !Holds(
                (in value) =>
                    (!sort.IsListed || value.Has(Traits.Letter))
                    && sort.Fits(value.Span)
                    && (!needsMark || Formats.HasUrlMark(value.Span))
            )
        )
        {
            return null;
        }

        if (sort != ValueSort.State)
            return new(sort, isNamed);

        string home = probe
            .SelectMany(value =>
                Subdivision
                    .Find(value.ToString().AsSpan())
                    .Select(match => (match.Item.CountryCode, value.Count))
                    .Distinct()
            )
            .GroupBy(each => each.CountryCode, each => each.Count)
            .OrderByDescending(country => country.Sum())
            .ThenBy(country => (uint)Array.IndexOf(WellKnownHomes, country.Key))
            .First()
            .Key;
        var states = new FieldSort(sort, isNamed, home);
        fewest = Math.Max(fewest, WellKnownHomes.Contains(home) ? 1 : FewestStatesElsewhere);
        return Holds((in value) => states.StateOf(value.ToString()) is not null) ? states : null;
    }

    /// <summary>The state that a text means: one of the home country, or else of a well-known one.</summary>
    public Subdivision? StateOf(string text) =>
        (
            Subdivision.Find(text.AsSpan(), Home!)
            ?? Subdivision.Find(text.AsSpan()).FirstOrDefault(match => WellKnownHomes.Contains(match.Item.CountryCode))
        )?.Item;

    /// <summary>As <see cref="ValueSort.Fits"/>, but a state must be one that <see cref="StateOf"/> knows.</summary>
    public bool Fits(in ColumnValue value) =>
        Home is null ? Sort.Fits(value.Span) : StateOf(value.ToString()) is not null;
}
