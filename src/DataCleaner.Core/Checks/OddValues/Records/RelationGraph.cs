using DataCleaner.Profiling;

namespace DataCleaner.Checks;

/// <summary>The relations that hold between a table's fields, strongest first.</summary>
internal sealed class RelationGraph
{
    private const int LongestValue = 60;

    private readonly ILookup<int, Relation> _byValue,
        _byKey;

    public RelationGraph(IEnumerable<PairTally> tallies)
    {
        List<Relation> relations =
        [
            .. tallies
                .Where(tally => !tally.IsHopeless)
                .Select(tally => new Relation(tally))
                .Where(relation => relation.IsFirm || relation.IsDisputed)
                .OrderByDescending(relation => relation.Strength),
        ];
        _byValue = relations.ToLookup(relation => relation.Value.Field.Column);
        _byKey = relations.ToLookup(relation => relation.Key.Field.Column);
        relations.ForEach(relation => relation.IsOneToOne = Reverse(relation) is { IsFirm: true });
        Accusers = relations.FindAll(relation => relation.MayAccuse && IsAboutThings(relation));
    }

    /// <summary>Those whose exceptions are worth telling.</summary>
    public List<Relation> Accusers { get; }

    public IEnumerable<Relation> Deciding(int field) => _byValue[field];

    public IEnumerable<Relation> DecidedBy(int field) => _byKey[field];

    private Relation? Reverse(Relation relation) =>
        DecidedBy(relation.Value.Field.Column).FirstOrDefault(other => other.Value == relation.Key);

    /// <summary>A number is a key only if it is named or used as one. Two answers, or long texts, easily agree by chance.</summary>
    private bool IsAboutThings(Relation relation)
    {
        FieldModel key = relation.Key.Field,
            value = relation.Value.Field;
        if (
            key.Reader.IsNumeric
            && !FieldNames.SaysIdentifier(key.Name)
            && !DecidedBy(key.Column).Any(own => own.IsFirm && own.Value.Field.Type == FieldType.Text && own.IsOneToOne)
        )
        {
            return false;
        }

        if (
            (value.Type == FieldType.Boolean || value.Distinct <= 2)
            && !relation.IsOneToOne
            && !FieldNames.SaysIdentifier(key.Name)
        )
        {
            return false;
        }

        return relation.IsDisputed
            || relation.IsOneToOne
            || (value.MeanLength <= LongestValue && key.MeanLength <= LongestValue);
    }
}
