using DataCleaner.Formats.Containers;
using DataCleaner.Standards.Keys;
using DataCleaner.Tables;

namespace DataCleaner.Standards;

/// <summary>A broken rule, and the index of the field that it is reported for.</summary>
internal sealed record Breach(int Field, string Rule, string Message)
{
    /// <summary>The fields of a key, whose values are shown together.</summary>
    public int[]? Key { get; init; }

    /// <summary>The term whose default is judged where the cell is empty, or where the field is negative.</summary>
    public DeclaredTerm? Default { get; init; }
}

internal readonly record struct Violation(int Row, Breach Breach);

/// <summary>Checks one table against one set of rules.</summary>
internal abstract class Validator(Table table)
{
    private bool _hasFiltered;

    /// <summary>The faults that are known before any record is read.</summary>
    public List<InvalidValue> HeaderFaults { get; } = [];

    protected Table Table { get; } = table;

    /// <summary>Called on any thread. What it returns is run in file order, and may find more.</summary>
    public abstract Action? Judge(Batch batch, List<Violation> found);

    /// <summary>Called once, after the last batch.</summary>
    public virtual void Finish() { }

    /// <summary>Lists the faults in the tables that belong to this one, such as an archive's extensions.</summary>
    public virtual void JudgeRelatives(Action<InvalidValue> emit) { }

    /// <summary>
    /// The merge step for keys. If they exceed the memory budget, an extra reading finds the few that must be held.
    /// </summary>
    protected Action JudgeKeys(List<KeyRule> rules, Batch batch, ulong[][] keys, List<Violation> found) =>
        () =>
        {
            if (!_hasFiltered && rules.Sum(rule => rule.Bytes) > Table.MemoryBudget && Table.CanReadMeanwhile)
            {
                _hasFiltered = true;
                KeyRule.Prefilter(rules, Table, () => Table.ReadMeanwhile(other => Judge(other, [])));
            }
            for (int key = 0; key < keys.Length; key++)
                rules[key].Judge(batch, keys[key], found);
        };
}
