using DataCleaner.Auditing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Drift;

/// <summary>Finds changes in the table as a whole: its size, its dialect and the names of its fields.</summary>
internal static class TableDrift
{
    // A count must lie this many times outside the earlier ones. The narrow margin is enough once a few deliveries have
    // shown how little the count varies.
    private const double WideMargin = 2,
        NarrowMargin = 4.0 / 3;
    private const int FewestToShowVariation = 4;

    // A table that never shrank in this many deliveries is judged by its latest size.
    private const int FewestToShowGrowth = 5;

    // In standard deviations of a count of independent events.
    private const double Noise = 3;

    /// <returns>What changed, or null.</returns>
    public static string? OfRecordCount(IReadOnlyList<long> before, long now)
    {
        bool grows =
            before.Count >= FewestToShowGrowth
            && Enumerable.Range(1, before.Count - 1).All(nth => before[nth] >= before[nth - 1]);
        (long least, long most) = (grows ? before[^1] : before.Min(), before.Max());
        bool isOutlier = IsOutlier(before, now);
        double margin = isOutlier || (grows && now < least) ? NarrowMargin : WideMargin,
            expected = isOutlier && !grows ? before.Average() : Math.Max(least, Math.Min(most, now));
        bool isFar =
            (now * margin <= least || now >= most * margin)
            && Math.Abs(now - expected) > Noise * Math.Sqrt(now + expected);
        if (!isFar && !(now == 0 && least > 0))
            return null;

        string usual = least == most ? Visible.Number(most) : $"{Visible.Number(least)} to {Visible.Number(most)}";
        return now == 0
            ? $"The table has no records, but had {usual} in the baseline"
            : $"The table has {Visible.Count(now, "record")}, far {(now < least ? "fewer" : "more")} than the {usual} in the baseline";
    }

    public static IEnumerable<(Severity Severity, string Change)> OfDialect(TableHistory before, TableHistory now)
    {
        if (before.Delimiter is { } old && now.Delimiter is { } delimiter && old != delimiter)
        {
            yield return (
                Severity.Warning,
                $"The delimiter is {Delimiters.NameOf(delimiter)}, but was {Delimiters.NameOf(old)} in the baseline"
            );
        }

        if (before.Encoding is not { } was || now.Encoding is not { } encoding || was == encoding)
            yield break;
        if (
            (was == TableHistory.Ascii || encoding == TableHistory.Ascii)
            && TableHistory.HoldsAscii(was)
            && TableHistory.HoldsAscii(encoding)
        )
        {
            yield break;
        }

        // Two guesses at one code page can differ, when the files have different letters.
        yield return before.IsEncodingGuessed
        && now.IsEncodingGuessed
        && TableHistory.HoldsAscii(was)
        && TableHistory.HoldsAscii(encoding)
            ? (
                Severity.Info,
                $"The encoding seems to be {encoding}, but seemed to be {was} in the baseline. Both are guesses"
            )
            : (Severity.Warning, $"The encoding is {encoding}, but was {was} in the baseline");
    }

    /// <summary>
    /// Pairs the fields that are gone with those that are new, where one seems to be the other renamed.
    /// </summary>
    /// <returns>One of the two is null for a field that is only gone, or only new.</returns>
    public static List<(FieldHistory? Gone, FieldHistory? Added)> OfFields(TableHistory before, TableHistory now)
    {
        List<FieldHistory> Lacking(TableHistory from, TableHistory other)
        {
            Dictionary<string, FieldHistory> names = other.FieldsByName(StringComparer.Ordinal);
            return [.. from.Fields.Where(field => !names.ContainsKey(field.Name))];
        }
        (List<FieldHistory> gone, List<FieldHistory> added) = (Lacking(before, now), Lacking(now, before));
        var changes = new List<(FieldHistory?, FieldHistory?)>();

        void Pair(Func<TableHistory, FieldHistory, string> signOf, bool mustBeAlike)
        {
            ILookup<string, FieldHistory> olds = gone.ToLookup(field => signOf(before, field));
            foreach (IGrouping<string, FieldHistory> news in added.ToLookup(field => signOf(now, field)))
            {
                if (
                    news.ToArray() is [var field]
                    && olds[news.Key].ToArray() is [var old]
                    && (!mustBeAlike || AreAlike(old, field))
                )
                {
                    changes.Add((old, field));
                    gone.Remove(old);
                    added.Remove(field);
                }
            }
        }

        Dictionary<string, int>[] places = [PlacesIn(before), PlacesIn(now)];
        Pair((_, field) => string.Concat(field.Name.Where(char.IsLetterOrDigit)).ToUpperInvariant(), false);
        Pair((table, field) => Visible.Number(places[ReferenceEquals(table, now) ? 1 : 0][field.Name]), true);
        Pair((_, _) => "", true);
        changes.AddRange(gone.Select(field => ((FieldHistory?)field, (FieldHistory?)null)));
        changes.AddRange(added.Select(field => ((FieldHistory?)null, (FieldHistory?)field)));
        return changes;
    }

    /// <summary>
    /// Judged by the logarithms. The fewer deliveries there are, the less their deviation can be trusted.
    /// </summary>
    private static bool IsOutlier(IReadOnlyList<long> before, long now)
    {
        if (before.Count < FewestToShowVariation)
            return false;
        double[] logs = [.. before.Select(count => Math.Log(count + 1))];
        double mean = logs.Average(),
            deviation = Math.Sqrt(logs.Sum(each => (each - mean) * (each - mean)) / (logs.Length - 1));
        return Math.Abs(Math.Log(now + 1) - mean) > deviation * (Noise + (2.0 * FewestToShowVariation / logs.Length));
    }

    private static Dictionary<string, int> PlacesIn(TableHistory table)
    {
        var places = new Dictionary<string, int>();
        for (int place = 0; place < table.Fields.Count; place++)
            places[table.Fields[place].Name] = place;
        return places;
    }

    private static bool AreAlike(FieldHistory old, FieldHistory field) =>
        old.IsLike(field)
        && (old.Count == 0) == (field.Count == 0)
        && (!(old.IsClosed || field.IsClosed) || old.Values.Keys.Intersect(field.Values.Keys).Any());
}
