using DataCleaner.Profiling;

namespace DataCleaner.Checks;

/// <summary>Recognises a table in which many sources each tell once of each key.</summary>
internal static class Sources
{
    private const int MostTried = 20;

    /// <summary>Whether a key's records may be reports of one fact: their sources are named, or the key is named as an id.</summary>
    public static bool Differ(FieldModel key, FieldModel value) =>
        (!value.Reader.IsNumeric && FieldNames.SaysIdentifier(key.Name) && key.SingleShare < 0.01)
        || AreNamedBeside(key, value);

    /// <summary>Whether some other field of names hardly ever stands twice with one key, though by chance it often would.</summary>
    private static bool AreNamedBeside(FieldModel key, FieldModel value) =>
        key is { SingleShare: < 0.05, MeanLength: <= 40 }
        && key.Table.Models.Where(source =>
                source != key
                && source != value
                && source.Type == FieldType.Text
                && source.Distinct >= 4
                && source.SingleShare < 0.05
                && source.Real * 10 >= key.Real * 9
            )
            .Take(MostTried)
            .Any(source =>
                Repeats(key, source, 1) is >= 20 and var byChance && Repeats(key, source, 0) * 10 <= byChance
            );

    private static int Repeats(FieldModel key, FieldModel source, int shift)
    {
        var pairs = new HashSet<(int, int)>();
        return Enumerable
            .Range(shift, key.Sample.Length - shift)
            .Count(record => !pairs.Add((key.IdOf(key.Sample[record]), source.IdOf(source.Sample[record - shift]))));
    }
}
