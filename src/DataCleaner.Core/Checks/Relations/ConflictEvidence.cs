using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Spelling;
using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Relations;

/// <summary>Weighs one cell that differs from the other records of its key.</summary>
internal static class ConflictEvidence
{
    // How much likelier the cell is wrong, given each fact.
    private const double IfLooksLikeUsual = 10,
        IfOneToOne = 2,
        IfFoundNowhereElse = 4,
        IfNoMajority = 0.4,
        IfOftenEqual = 0.3,
        IfMayBeNamesake = 0.3,
        IfRepeated = 0.3,
        IfThirdFieldAgrees = 1.5,
        IfThirdFieldDisagrees = 0.1;

    // A key with more exceptions than this only tends to have its usual value.
    private const double FewExceptions = 2,
        RareShare = 0.005;

    // With no third field to go by, this many records of the key must agree.
    private const int ManyRecords = 8;

    // A value that its key has several times is replaced only if the usual one is this many times as common.
    private const int SureMajority = 100;

    public static Claim? Weigh(Relation relation, DependencyGraph graph, Block block, int record, int key, int value)
    {
        Dependency dependency = relation.Dependency;
        KeyGroup group = dependency.Groups[key];
        (string found, string usual) = (relation.Value.Values[value].ToString(), relation.UsualText(key));

        if (relation.IsDisputed)
        {
            bool isClear = group.Most * 2 >= group.Second * 3;
            return group.Most >= 3 && group.Most > group.Second
                ? new(Evidence.Likely, relation.Reason(key), usual, isClear ? Evidence.Likely : Evidence.Probable)
                {
                    Detail = relation,
                }
                : null;
        }

        // A value that belongs to other keys is no misspelling, and codes and numbers look alike by nature.
        bool hasMajority = dependency.UsualOf(key) >= 0,
            isAlike = LooksLike(found, usual) && !dependency.IsUsualSomewhere(value),
            isStray = dependency.IsSpecific && group.Most >= ManyRecords && relation.Value.Values[value].Count == 1,
            mayBeNamesake =
                !isAlike
                && relation.Key.Type == FieldType.Text
                && relation.Key.SingleShare > 0.05
                && !FieldNames.SaysIdentifier(relation.Key.Name);
        int support = SupportFromOtherFields(dependency, graph, block, record, key, value);

        // A member changes party, and a firm its name. Such a value stays for several records, whereas a slip is made once.
        bool mayHaveChanged = !isAlike && dependency.CountOf(key, value) > 1;

        // A key says little by agreeing with what most of the table has.
        double odds =
            relation.RuleOdds
            * Math.Min(1, 2 * (1 - ((double)relation.Value.Values[group.Usual].Count / relation.Value.Real)))
            * Math.Min(1.5, Math.Sqrt((double)group.Most / ManyRecords / dependency.CountOf(key, value)) + 0.2)
            * (
                isAlike
                    ? IfLooksLikeUsual
                    : Math.Min(1, Math.Max(FewExceptions, RareShare * group.Filled) / (group.Filled - group.Most))
            )
            * (!isAlike && usual == relation.Key.Values[key].ToString() ? IfOftenEqual : 1)
            * (dependency.Reverse is null ? 1 : IfOneToOne)
            * (isStray ? IfFoundNowhereElse : 1)
            * (hasMajority ? 1 : IfNoMajority)
            * (mayBeNamesake ? IfMayBeNamesake : 1)
            * (mayHaveChanged ? IfRepeated : 1)
            * (support > 0 ? IfThirdFieldAgrees : Math.Pow(IfThirdFieldDisagrees, -support));

        // Where many keys have exceptions, only a third field can make this one a fault. Namesakes rightly differ in ids.
        bool isRule = relation.RuleOdds >= 1 || (support > 0 && !isStray && odds >= IfThirdFieldAgrees);
        bool isNamesakes =
            dependency.IsSpecific
            && found.Any(char.IsDigit)
            && (FieldNames.SaysPerson(relation.Key.Name) || FieldNames.WordsOf(relation.Key.Name) is ["name"]);
        double confidence = Math.Min(
            Evidence.FromOdds(odds),
            isAlike || (isRule && !isNamesakes) ? 1 : Evidence.Doubtful
        );

        // If the value has a key of its own, the record's key may be the wrong one of the two.
        double isThisCell =
            !hasMajority || (mayHaveChanged && group.Most < SureMajority * dependency.CountOf(key, value)) ? 0
            : support > 1 || isAlike ? 1
            : support > 0 ? (dependency.IsSpecific && !isStray ? 1 : Evidence.Likely)
            : dependency.Reverse?.UsualOf(value) >= 0 || group.Most < ManyRecords ? 0
            : Evidence.Likely;
        return new(
            confidence,
            relation.Reason(key),
            usual,
            isThisCell * Math.Min(1, (group.Most + 1.0) / (group.Most + dependency.CountOf(key, value) + 0.2))
        )
        {
            Detail = relation,
        };
    }

    private static bool LooksLike(string found, string usual) =>
        EditDistance.Within(found.ToUpperInvariant(), usual.ToUpperInvariant(), usual.Length < 8 ? 1 : 2)
            is >= 0
                and int distance
        && TypingEdit.Between(found, usual, distance) is { } edit
        && (edit.KeepsLetters || Words.In(found).Count() == Words.In(usual).Count())
        && usual.Count(char.IsLetter) > 4
        && !(found.Length == usual.Length && Words.DifferOnlyInDigits(found, usual));

    /// <returns>The fields that speak for the usual value, less those that speak for the one that is there.</returns>
    private static int SupportFromOtherFields(
        Dependency dependency,
        DependencyGraph graph,
        Block block,
        int record,
        int key,
        int value
    )
    {
        (Column keys, Column values, int usual) = (
            dependency.Key.Column,
            dependency.Value.Column,
            dependency.Groups[key].Usual
        );
        var votes = new Dictionary<Column, int>();

        // Another key decides the field too: there is a Springfield in several states.
        foreach (Dependency other in graph.Deciding(values).Where(other => other != dependency))
        {
            int expected = other.UsualOf(other.Key.IndexAt(block, record));
            if (expected == usual || expected == value)
                votes[other.Key.Column] = expected == usual ? 1 : -1;
        }

        // The field decides another, and that fits only one of the two values.
        foreach (Dependency other in graph.DecidedBy(values).Where(other => other.Value.Column != keys))
        {
            int found = other.Value.IndexAt(block, record);
            if (
                found >= 0
                && (other.CountOf(usual, found) > 0) != (other.UsualOf(value) == found || other.UsualOf(value) < 0)
            )
            {
                votes[other.Value.Column] = other.CountOf(usual, found) > 0 ? 1 : -1;
            }
        }

        // The record differs in other things that its key decides, so it is the key that is wrong or shared.
        foreach (Dependency other in graph.DecidedBy(keys).Where(other => other != dependency))
        {
            if (
                other.UsualOf(key) is >= 0 and int expected
                && other.Value.IndexAt(block, record) is >= 0 and int found
                && found != expected
            )
            {
                votes[other.Value.Column] = -1;
            }
        }
        return votes.Values.Sum();
    }
}
