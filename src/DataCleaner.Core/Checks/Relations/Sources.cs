using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Relations;

/// <summary>Recognises a table in which several sources each report once on each item.</summary>
internal static class Sources
{
    private const int MostTried = 20;

    /// <summary>Whether many items each have many reports of a value of their own, and those often differ.</summary>
    public static bool Dispute(Dependency dependency)
    {
        (Column key, Column value, DependencyTotals totals) = (
            dependency.Key.Column,
            dependency.Value.Column,
            dependency.Totals
        );
        return dependency.Strength < 0.95
            && totals is { Keys: >= 10, CommonestShare: <= 0.15 }
            && totals.Repeats >= 4 * totals.Keys
            && dependency.UsualValueCount * 2 >= totals.Keys
            && value.Real * 2 > key.Real
            && !value.IsProse
            && (
                (!value.Reader.IsNumeric && FieldNames.SaysIdentifier(key.Name) && key.SingleShare < 0.01)
                || AreNamedBeside(key, value)
            );
    }

    /// <summary>Whether some other field of names hardly ever occurs twice with one key, though by chance it often would.</summary>
    private static bool AreNamedBeside(Column key, Column value) =>
        key is { SingleShare: < 0.05, MeanLength: <= 40 }
        && key.Table.All.Where(source => source != key && source != value)
            .Where(source =>
                source is { Type: FieldType.Text, Distinct: >= 4, SingleShare: < 0.05 }
                && source.Real * 10 >= key.Real * 9
            )
            .Take(MostTried)
            .Any(source =>
                Repeats(key, source, 1) is >= 20 and var byChance && Repeats(key, source, 0) * 10 <= byChance
            );

    /// <param name="shift">1 pairs each key with the source of an unrelated record.</param>
    private static int Repeats(Column key, Column source, int shift)
    {
        (Block sample, HashSet<long> pairs) = (key.Table.Sample, []);
        return Enumerable
            .Range(shift, sample.Count - shift)
            .Count(record =>
                !pairs.Add(PairKey.Of(sample.Ids(key.Index)[record], sample.Ids(source.Index)[record - shift]))
            );
    }
}
