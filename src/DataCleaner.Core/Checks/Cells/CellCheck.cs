using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;

namespace DataCleaner.Checks.Cells;

/// <summary>Judges one value of the column that it was made for, on any thread.</summary>
internal delegate Claim? ValueJudge(in ColumnValue value);

/// <summary>Judges the records of a block, on any thread.</summary>
internal delegate void RecordJudge(Block block, Claims claims);

/// <param name="Needs">Only a value with one of these traits is judged.</param>
/// <param name="Learn">Studies a column when its first such value comes. It gives null where the rule does not apply.</param>
internal sealed record ValueRule(Traits Needs, Func<Column, ValueJudge?> Learn);

/// <summary>A check that makes claims about single cells. It is a kind of Find-OddValue, and an Info check of the audit.</summary>
internal abstract class CellCheck : Check
{
    /// <summary>The fix of a check whose suggestions are applied as a change list.</summary>
    protected const string FromSuggestions = "Find-OddValue, then Update-Table";

    private OddKind? _kind;

    public virtual OddKind Kind => _kind ??= (OddKind)Enum.Parse(typeof(OddKind), Name.ToString());

    /// <summary>What follows "1 value" and "2 values" in a message.</summary>
    public abstract (string One, string Several) Verb { get; }

    /// <summary>For faults that a value shows by itself. Each distinct value is judged once.</summary>
    public virtual ValueRule[] ValueRules => [];

    /// <summary>For faults that show only when cells are compared. It gives null if the table has nothing that it could judge.</summary>
    public virtual Func<TableEvidence, RecordJudge?>? RecordRule => null;

    /// <summary>Whether its value rules have anything to judge in a column that has values.</summary>
    public virtual bool Judges(Column column) => column.Type == FieldType.Text;

    /// <summary>Judges a field's name, for faults of characters that a header can have too.</summary>
    public virtual Claim? JudgeName(in ColumnValue name, Column column) => null;

    public override void Plan(AuditPlan plan)
    {
        var findings = new CellFindings(this, plan);
        plan.Conclude(() => Describe(findings));
    }

    protected virtual IEnumerable<Fault> Describe(CellFindings findings) => findings.ByField();
}
