using DataCleaner.Conditions.Nodes;
using DataCleaner.Conditions.Values;
using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Conditions;

/// <summary>Keeps the records of one table for which a condition is true.</summary>
public sealed class RecordFilter
{
    private readonly NamedFields _fields;
    private readonly Node _test;
    private readonly FixTotals _totals = new();

    private RecordFilter(Table table, Condition condition, Emptiness emptiness)
    {
        _fields = new(table, emptiness);
        _test = new Compiler(_fields).Compile(condition.Body);
        _fields.Survey();
    }

    /// <summary>The fields that it reads, from 0.</summary>
    internal IEnumerable<int> Fields => _fields.Stored;

    /// <returns>Null if there is no condition.</returns>
    public static RecordFilter? For(Table table, Condition? condition, Emptiness? emptiness = null) =>
        condition is null ? null : new(table, condition, emptiness ?? Emptiness.Default);

    /// <summary>Called on any thread.</summary>
    /// <param name="notes">Collects the warnings for the user.</param>
    /// <returns>For each row, whether it is a record that is kept.</returns>
    [MethodImpl(Hot)]
    internal bool[] Select(Batch batch, EditList notes)
    {
        bool[] kept = new bool[batch.RowCount];
        Scope scope = _fields.NewScope(batch);
        for (int row = 0; row < kept.Length; row++)
        {
            scope.Row = row;
            kept[row] = batch.Rows[row].IsRecord && _test.Test(scope) == Truth.True;
        }
        scope.AddNotesTo(notes);
        return kept;
    }

    /// <summary>Examines a batch for a query, which must call <see cref="Warn"/> at its end.</summary>
    internal Action? Examine(Batch batch, Func<bool[], Action?> examineKept)
    {
        var notes = new EditList();
        return examineKept(Select(batch, notes)) + (notes.Notes.Count == 0 ? null : (Action)(() => _totals.Add(notes)));
    }

    internal void Warn()
    {
        foreach (string warning in Warnings(_totals))
            _fields.Table.Host.Warn(warning);
    }

    internal IEnumerable<string> Warnings(FixTotals totals) =>
        _fields.Warnings(totals, "A record is left out if the result of the condition depends on such a value.");
}
