using DataCleaner.Matching.Values;
using DataCleaner.Text;

namespace DataCleaner.Matching.Records;

/// <summary>
/// Says in words how two records agree, such as "same email and born; name differs by one character".
/// </summary>
internal static class PairReason
{
    private const int MostNamed = 4;

    public static string Of(PairComparer comparer, Pair pair)
    {
        MatchField[] fields = comparer.Fields;
        Span<Agreement> levels = stackalloc Agreement[fields.Length];
        int swapped = comparer.Compare(pair, levels);
        List<string> same = [],
            moved = [],
            mistyped = [],
            similar = [],
            different = [];
        for (int nth = 0; nth < fields.Length; nth++)
        {
            MatchField field = fields[nth];
            if (levels[nth] == Agreement.Missing)
                continue;
            List<string> list =
                ((swapped >> nth) & 1) != 0 ? moved
                : levels[nth] == Agreement.Same ? same
                : levels[nth] > Agreement.Some ? different
                : EditDistance.Within(field.TextOf(field.Ids[pair.Left]), field.TextOf(field.Ids[pair.Right]), 1) == 1
                    ? mistyped
                : similar;
            list.Add(field.Name);
        }

        var clauses = new List<string>(3);
        if (same.Count > 0)
            clauses.Add("same " + List(same));
        if (moved.Count > 0)
            clauses.Add(List(moved) + (moved.Count == 1 ? " is in another field" : " are swapped"));
        if (mistyped.Count > 0)
            clauses.Add(Differ(mistyped) + " by one character");
        if (similar.Count > 0)
            clauses.Add("similar " + List(similar));
        if (different.Count > 0)
            clauses.Add(Differ(different));
        return string.Join("; ", clauses);
    }

    public static string List(List<string> names) =>
        names.Count == 1 ? names[0]
        : names.Count <= MostNamed ? $"{string.Join(", ", names.Take(names.Count - 1))} and {names[^1]}"
        : $"{string.Join(", ", names.Take(MostNamed - 1))} and {names.Count - MostNamed + 1} more";

    private static string Differ(List<string> names) => List(names) + (names.Count == 1 ? " differs" : " differ");
}
