using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Spelling;
using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Relations;

/// <summary>Weighs one cell that differs from the other records of its key.</summary>
internal sealed class ConflictEvidence
{
    // How much likelier the cell is wrong, given each fact.
    private const double IfLooksLikeUsual = 10,
        IfOneToOne = 2,
        IfFoundNowhereElse = 4,
        IfNoMajority = 0.4,
        IfOftenEqual = 0.3,
        IfKeyMayBeShared = 0.3,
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

    // A key does not decide a field that it leaves empty this many times as often as it fills it.
    private const double MostBlanks = 1.5;

    private readonly Relation _relation;
    private readonly Dependency _dependency;
    private readonly KeyGroup _group;
    private readonly int _key,
        _value,
        _support;

    // How many records of the key have the value in question.
    private readonly long _count;
    private readonly string _found,
        _usual;
    private readonly bool _looksMistyped;

    private ConflictEvidence(Relation relation, int key, int value, int support)
    {
        (_relation, _dependency, _key, _value, _support) = (relation, relation.Dependency, key, value, support);
        (_group, _count) = (_dependency.Groups[key], _dependency.CountOf(key, value));
        (_found, _usual) = (relation.Value.Values[value].ToString(), relation.UsualText(key));

        // A value that belongs to other keys is not a misspelling.
        _looksMistyped = LooksLike(_found, _usual) && !_dependency.IsUsualSomewhere(value);
    }

    private bool HasMajority => _dependency.UsualOf(_key) >= 0;

    private bool IsFoundNowhereElse =>
        _dependency.IsSpecific && _group.Most >= ManyRecords && _relation.Value.Values[_value].Count == 1;

    /// <summary>A member changes party, and a firm its name. Such a value is repeated, whereas a mistake is made once.</summary>
    private bool MayHaveChanged => !_looksMistyped && _count > 1;

    /// <summary>Whether the key is a name that two things may share, as many towns share Springfield.</summary>
    private bool KeyMayBeShared =>
        !_looksMistyped
        && _relation.Key is { Type: FieldType.Text, SingleShare: > 0.05 }
        && !FieldNames.SaysIdentifier(_relation.Key.Name);

    /// <summary>Two people with the same name rightly have different ids.</summary>
    private bool IsIdOfNamedPerson =>
        _dependency.IsSpecific
        && _found.Any(char.IsDigit)
        && (FieldNames.SaysPerson(_relation.Key.Name) || FieldNames.WordsOf(_relation.Key.Name) is ["name"]);

    /// <summary>Two amounts may be equal by chance, so a number that is not named as an id needs a clear majority.</summary>
    private bool KeyMayBeAmount =>
        _relation.Key.Reader.IsNumeric && !HasMajority && !FieldNames.SaysIdentifier(_relation.Key.Name);

    public static Claim? Weigh(Relation relation, DependencyGraph graph, Block block, int record, int key, int value)
    {
        if (relation.IsDisputed)
            return ByVote(relation, key);

        int support = SupportFromOtherFields(relation.Dependency, graph, block, record, key, value);
        var evidence = new ConflictEvidence(relation, key, value, support);
        return new(evidence.Confidence(), relation.Reason(key), evidence._usual, evidence.ChanceThatUsualIsRight())
        {
            Detail = relation,
        };
    }

    /// <summary>When several sources report on the same item, the most common value wins.</summary>
    private static Claim? ByVote(Relation relation, int key)
    {
        KeyGroup group = relation.Dependency.Groups[key];
        double ifWrong = group.Most * 2 >= group.Second * 3 ? Evidence.Likely : Evidence.Probable;
        return group.Most >= 3 && group.Most > group.Second
            ? new(Evidence.Likely, relation.Reason(key), relation.UsualText(key), ifWrong) { Detail = relation }
            : null;
    }

    /// <summary>That the record has a fault.</summary>
    private double Confidence()
    {
        // Where many keys have exceptions, only a third field can make this one a fault.
        double odds = _relation.RuleOdds * OddsFromKey() * OddsFromValue() * OddsFromOtherFields();
        bool isRule = _relation.RuleOdds >= 1 || (_support > 0 && !IsFoundNowhereElse && odds >= IfThirdFieldAgrees),
            mayBeRight = !isRule || IsIdOfNamedPerson || KeyMayBeAmount || _group.Blank > MostBlanks * _group.Filled;
        return Math.Min(Evidence.FromOdds(odds), mayBeRight && !_looksMistyped ? Evidence.Doubtful : 1);
    }

    /// <summary>A key is weak evidence if it has few records, or if its usual value is that of most of the table.</summary>
    private double OddsFromKey() =>
        Math.Min(1, 2 * (1 - ((double)_relation.Value.Values[_group.Usual].Count / _relation.Value.Real)))
        * Math.Min(1.5, Math.Sqrt((double)_group.Most / ManyRecords / _count) + 0.2)
        * (HasMajority ? 1 : IfNoMajority)
        * (KeyMayBeShared ? IfKeyMayBeShared : 1)
        * (_dependency.Reverse is null ? 1 : IfOneToOne);

    private double OddsFromValue()
    {
        double rarity = Math.Min(1, Math.Max(FewExceptions, RareShare * _group.Filled) / (_group.Filled - _group.Most)),
            ifDifferent =
                rarity
                * (_usual == _relation.Key.Values[_key].ToString() ? IfOftenEqual : 1)
                * (MayHaveChanged ? IfRepeated : 1);
        return (_looksMistyped ? IfLooksLikeUsual : ifDifferent) * (IsFoundNowhereElse ? IfFoundNowhereElse : 1);
    }

    private double OddsFromOtherFields() =>
        _support > 0 ? IfThirdFieldAgrees : Math.Pow(IfThirdFieldDisagrees, -_support);

    /// <summary>Given that the record has a fault.</summary>
    private double ChanceThatUsualIsRight() =>
        !HasMajority || (MayHaveChanged && _group.Most < SureMajority * _count)
            ? 0
            : ChanceThatKeyIsRight() * Math.Min(1, (_group.Most + 1.0) / (_group.Most + _count + 0.2));

    /// <summary>If the value has a key of its own, the record's key may be the wrong one of the two cells.</summary>
    private double ChanceThatKeyIsRight()
    {
        if (_support > 1 || _looksMistyped)
            return 1;
        if (_support > 0)
            return _dependency.IsSpecific && !IsFoundNowhereElse ? 1 : Evidence.Likely;
        return _dependency.Reverse?.UsualOf(_value) >= 0 || _group.Most < ManyRecords ? 0 : Evidence.Likely;
    }

    /// <summary>Codes and numbers look alike by nature, so they do not count.</summary>
    private static bool LooksLike(string found, string usual) =>
        EditDistance.Within(found.ToUpperInvariant(), usual.ToUpperInvariant(), usual.Length < 8 ? 1 : 2)
            is >= 0
                and int distance
        && TypingEdit.Between(found, usual, distance) is { } edit
        && (edit.KeepsLetters || Words.In(found).Count() == Words.In(usual).Count())
        && usual.Count(char.IsLetter) > 4
        && !(found.Length == usual.Length && Words.DifferOnlyInDigits(found, usual));

    /// <returns>The number of fields that support the usual value, less the number that support the cell.</returns>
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
