using DataCleaner.Conditions;
using DataCleaner.Conditions.Nodes;
using DataCleaner.Conditions.Values;
using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards;

/// <summary>
/// Checks a table against the user's conditions. A record breaks a condition only if the result is false, and not if it
/// is unknown.
/// </summary>
internal sealed class ConditionValidator : Validator
{
    private const int MostShown = 8;

    private readonly NamedFields _fields;
    private readonly List<(Condition Condition, Node Test, List<FieldNotation> Named)> _rules = [];
    private readonly FixTotals _totals = new();

    public ConditionValidator(Table table, IEnumerable<Condition> conditions, Emptiness emptiness)
        : base(table)
    {
        _fields = new(table, emptiness);
        foreach (Condition condition in conditions)
        {
            var compiler = new Compiler(_fields);
            _rules.Add((condition, compiler.Compile(condition.Body), compiler.Named));
        }
        _fields.Survey();
    }

    [MethodImpl(Hot)]
    public override Action? Judge(Batch batch, List<Violation> found)
    {
        Scope scope = _fields.NewScope(batch);
        for (int row = 0; row < batch.RowCount; row++)
        {
            scope.Row = row;
            for (int rule = 0; rule < _rules.Count && batch.Rows[row].IsRecord; rule++)
            {
                if (_rules[rule].Test.Test(scope) == Truth.False)
                    found.Add(new(row, BreachOf(_rules[rule].Condition, _rules[rule].Named, scope)));
            }
        }
        EditList notes = scope.AddNotesTo(new());
        return notes.Notes.Count == 0 ? null : () => _totals.Add(notes);
    }

    public override void Finish()
    {
        foreach (string warning in _fields.Warnings(_totals, "A record passes if the result of the condition depends on such a value."))
            Table.Host.Warn(warning);
    }

    private Breach BreachOf(Condition condition, List<FieldNotation> named, Scope scope)
    {
        string Shown(FieldNotation field) =>
            scope.ValueOf(field) is { Bytes.IsEmpty: false } value
                ? $"{field.Name} is '{Visible.Shorten(value.ToString(), 40)}'"
                : $"{field.Name} is empty";
        string values = string.Join(", ", named.Take(MostShown).Select(Shown));
        return new(
            named.Find(field => field.Index < Table.Fields.Count)?.Index ?? -1,
            condition.Name,
            named.Count == 0 ? "The condition is false." : $"The condition is false: {values}."
        );
    }
}
