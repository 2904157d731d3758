using System.Collections.Concurrent;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.WellFormed;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Knowledge.Codes;

namespace DataCleaner.Checks.Positions;

/// <summary>Finds a state of the United States, Canada or Australia in a record that names another country.</summary>
internal sealed class ForeignStates(Column states, Column countries)
{
    // If the two fields disagree more often, they are about different places, such as a home and a birthplace.
    private const int OneIn = 20,
        MostSampled = 2000,
        MostFields = 4;

    private readonly FieldSort _field = FieldSort.Of(states)!;
    private readonly ConcurrentDictionary<long, Claim?> _claims = new();

    public static RecordJudge? Learn(ColumnSet table) =>
        FieldSort
            .Holding(ValueSort.State, table)
            .Take(MostFields)
            .Select(states =>
                FieldSort
                    .Holding(ValueSort.Country, table)
                    .OrderBy(countries => Math.Abs(countries.Index - states.Index))
                    .FirstOrDefault()
                    is { } nearest
                    ? new ForeignStates(states, nearest)
                    : null
            )
            .Where(pair => pair?.MostlyAgree(table.Sample) == true)
            .Aggregate((RecordJudge?)null, (all, pair) => all + pair!.Judge);

    private bool MostlyAgree(Block sample) =>
        Math.Min(sample.Count, MostSampled) is var count
        && Disagreements(sample, count).Count <= Math.Max(1, count * states.Real / states.Table.RecordCount / OneIn);

    private void Judge(Block block, Claims claims)
    {
        foreach ((int record, Claim claim) in Disagreements(block, block.Count))
            claims.Add(record, states, claim);
    }

    private List<(int Record, Claim Claim)> Disagreements(Block block, int count)
    {
        var found = new List<(int, Claim)>();
        ReadOnlySpan<int> stateIds = block.Ids(states.Index),
            countryIds = block.Ids(countries.Index);
        for (int record = 0; record < count; record++)
        {
            (int state, int country) = (states.IndexOf(stateIds[record]), countries.IndexOf(countryIds[record]));
            if (state < 0 || country < 0)
                continue;

            long pair = ((long)state * countries.HeldCount) + country;
            if (!_claims.TryGetValue(pair, out Claim? claim))
                _claims[pair] = claim = Compare(states.Values[state], countries.Values[country]);
            if (claim is not null)
                found.Add((record, claim));
        }
        return found;
    }

    private Claim? Compare(ColumnValue state, ColumnValue country)
    {
        string text = state.ToString();
        if (
            !state.IsReal
            || !country.IsReal
            || _field.StateOf(text) is not { } meant
            || !FieldSort.WellKnownHomes.Contains(meant.CountryCode)
            || Country.Find(country.ToString().AsSpan()) is not [var named, ..]
        )
        {
            return null;
        }

        // Puerto Rico and Georgia are countries too.
        bool agrees =
            Subdivision.Find(text.AsSpan(), named.Item.Alpha2) is not null
            || Country.Find(text.AsSpan()).Any(match => match.Item == named.Item);

        // Other countries have their own abbreviations, which no list holds in full.
        bool mayBeLocal = text.Length <= 3 && !FieldSort.WellKnownHomes.Contains(named.Item.Alpha2);
        return agrees
            ? null
            : new(
                mayBeLocal ? Evidence.Possible : Evidence.Likely,
                $"{meant.Name} is in {Country.FromCode(meant.CountryCode)}, but {countries.Name} is {named.Item.Name}"
            );
    }
}
