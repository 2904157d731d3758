using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Knowledge.Codes;
using DataCleaner.Knowledge.Geography;

namespace DataCleaner.Checks.Positions;

/// <summary>The country or state that a value names.</summary>
/// <param name="Country">The code of the country that it is, or is in.</param>
internal sealed record Region(string Name, string Country, Outline Outline);

/// <summary>A column of countries or states, with the outline of each value that has one.</summary>
internal sealed class RegionColumn(Column column)
{
    // No list of countries or states is longer, even with its misspellings.
    private const int MostValues = 5000;

    private readonly Region?[] _regions =
    [
        .. column
            .Values.Take(Math.Min(column.HeldCount, MostValues))
            .Select(value => value.IsReal ? Find(value.ToString(), FieldSort.Of(column)!) : null),
    ];

    public Column Column => column;

    [MethodImpl(Inline)]
    public Region? At(Block block, int record) =>
        column.IndexOf(block.Ids(column.Index)[record]) is var index && (uint)index < (uint)_regions.Length
            ? _regions[index]
            : null;

    public bool Has(Country country) => Array.Exists(_regions, region => region?.Name == country.Name);

    /// <summary>A name that may mean two countries, such as Congo, is not judged.</summary>
    private static Region? Find(string text, FieldSort field) =>
        field.Sort == ValueSort.State
            ? field.StateOf(text) is { } state && Outline.Of(state) is { } outline
                ? new(state.Name, state.CountryCode, outline)
                : null
            : Country.Find(text.AsSpan()) is [var only]
                ? new(only.Item.Name, only.Item.Alpha2, Outline.Of(only.Item))
                : null;
}
