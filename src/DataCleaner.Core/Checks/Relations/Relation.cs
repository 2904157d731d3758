using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Text;

namespace DataCleaner.Checks.Relations;

/// <summary>A dependency whose exceptions are worth a look, and how far it is a rule and not just a tendency.</summary>
internal sealed class Relation
{
    // A key's weight grows with its records up to here. Two records are too few to show whether there are exceptions.
    private const int FullWeight = 10;

    // At these shares of conflicting keys, or of records that are exceptions, a rule is as likely as a tendency.
    private const double EvenKeyShare = 0.1,
        EvenRecordShare = 0.01;

    // Two answers, or two long texts, easily agree by chance.
    private const int LongestValue = 60;

    // By dictionary id of the key: the id that its records have if nothing is wrong.
    private readonly int[] _usualIds;

    private Relation(Dependency dependency, bool isDisputed)
    {
        (Dependency, IsDisputed) = (dependency, isDisputed);
        KeyGroup[] groups = dependency.Groups;
        _usualIds = Array.ConvertAll(
            dependency.Key.Indexes,
            key => key >= 0 && groups[key].Most > 0 ? groups[key].Usual : Block.Loose
        );

        // Each conflict is judged by the other keys, so one is left out.
        static double WeightOf(KeyGroup group) => Math.Max(0, Math.Min(FullWeight, group.Filled - 1));
        double[] conflicting = [.. groups.Where(group => group.Second > 0).Select(WeightOf).DefaultIfEmpty(0)];
        double keyShare = (conflicting.Sum() - conflicting.Average() + 1) / groups.Sum(WeightOf),
            recordShare = (double)dependency.Totals.Exceptions / dependency.Totals.Repeats;
        RuleOdds = Math.Max(
            EvenKeyShare / (keyShare + 0.005),
            EvenRecordShare / (recordShare + 0.001) * Math.Pow(1 - dependency.RepeatedShare, 2)
        );

        long blanks = groups.Sum(group => group.Blank),
            scattered = groups.Sum(group => group.Filled >= Math.Max(2, group.Blank) ? group.Blank : 0);
        HasScatteredBlanks = blanks < Value.Filled && scattered >= blanks * (dependency.Strength >= 0.97 ? 0.2 : 0.5);
    }

    public Dependency Dependency { get; }

    public Column Key => Dependency.Key.Column;

    public Column Value => Dependency.Value.Column;

    /// <summary>Whether several sources report on each key, and often differ. Then the commonest value wins.</summary>
    public bool IsDisputed { get; }

    /// <summary>That its exceptions are faults. They must be rare across the table, and not repeat as a pattern.</summary>
    public double RuleOdds { get; }

    /// <summary>Whether empty cells fall on keys at random, and not on some keys only.</summary>
    public bool HasScatteredBlanks { get; }

    public static List<Relation> In(TableEvidence table) =>
        table.Columns.Shared<List<Relation>>(_ =>
            [
                .. table
                    .Dependencies.All.Where(each => CoversTable(each) && !each.ChangesOverTime)
                    .Select(each => (Dependency: each, IsDisputed: Sources.Dispute(each)))
                    .Where(each =>
                        (each.IsDisputed || each.Dependency.IsFirm)
                        && IsAboutThings(each.Dependency, each.IsDisputed, table.Dependencies)
                    )
                    .Select(each => new Relation(each.Dependency, each.IsDisputed)),
            ]
        );

    /// <summary>The records whose value is not their key's commonest: each with its key, and its value or <see cref="Block.Empty"/>.</summary>
    [MethodImpl(Hot)]
    public List<(int Record, int Key, int Value)> ExceptionsIn(Block block)
    {
        var exceptions = new List<(int, int, int)>();
        ReadOnlySpan<int> keys = block.Ids(Key.Index),
            values = block.Ids(Value.Index);
        for (int record = 0; record < keys.Length; record++)
        {
            if (keys[record] >= 0 && _usualIds[keys[record]] is >= 0 and int usual && usual != values[record])
            {
                if (Dependency.Value.IndexOf(values[record]) is not Block.Loose and int value && value != usual)
                    exceptions.Add((record, Dependency.Key.IndexOf(keys[record]), value));
            }
        }
        return exceptions;
    }

    public string UsualText(int key) => Value.Values[Dependency.Groups[key].Usual].ToString();

    public string Reason(int key) =>
        Dependency.Groups[key] is var group
            ? $"{Visible.Number(group.Most)} of {Visible.Count(group.Filled + group.Blank, "record")} with {Key.Name} {Phrases.Quoted(Key.Values[key].ToString())} {(group.Most == 1 ? "has" : "have")} {Phrases.Quoted(UsualText(key))}"
            : "";

    private static bool CoversTable(Dependency dependency) =>
        dependency.Totals.Keys >= 3
        && dependency.Totals.Repeats * 5 >= dependency.Key.Column.Real
        && dependency.Key.Column.Real * 2 > dependency.Value.Column.Real;

    /// <summary>A number is a key only if it is named or used as one.</summary>
    private static bool IsAboutThings(Dependency dependency, bool isDisputed, DependencyGraph graph)
    {
        (Column key, Column value) = (dependency.Key.Column, dependency.Value.Column);
        bool isNamed = FieldNames.SaysIdentifier(key.Name),
            isOneToOne = dependency.Reverse is not null;
        return (
                isNamed
                || !key.Reader.IsNumeric
                || graph.DecidedBy(key).Any(own => own.Value.Column.Type == FieldType.Text && own.Reverse is not null)
            )
            && (isNamed || isOneToOne || (value.Type != FieldType.Boolean && value.Distinct > 2))
            && (isDisputed || isOneToOne || Math.Max(key.MeanLength, value.MeanLength) <= LongestValue);
    }
}
