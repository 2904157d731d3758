using DataCleaner.Identity;
using DataCleaner.Tables;

namespace DataCleaner.Editing;

/// <summary>
/// Describes how values change, and which records and fields are removed. It changes nothing itself; a writer applies
/// it.
/// </summary>
public class Fix(Table table)
{
    public Table Table { get; } = table;

    /// <summary>If set, each listed change says which record it is about.</summary>
    public RecordIdentifier? Identifier { get; set; }

    /// <summary>The indexes of the fields to remove, sorted and counted from 0.</summary>
    internal int[] DroppedFields { get; private protected set; } = [];

    /// <summary>The names of fields to add after the last.</summary>
    internal string[] AddedFields { get; private protected set; } = [];

    /// <summary>Piped records that are planned and written after the table's own.</summary>
    internal virtual Table? Appended => null;

    /// <summary>Why a field was kept that would otherwise have been removed.</summary>
    internal Spared Spared { get; private protected set; }

    /// <summary>Whether its result is a table of its own, and not a version of the source.</summary>
    internal virtual bool MakesNewTable => false;

    internal virtual MadeType Makes => MadeType.Text;

    /// <summary>
    /// Set if the destination stores numbers and dates as types. A conversion may then change only a cell's type, and
    /// not its text.
    /// </summary>
    internal bool StoresTypes { get; set; }

    internal bool DropsOrAddsFields => DroppedFields.Length > 0 || AddedFields.Length > 0;

    internal virtual int[] KeptFields => [.. Table.Fields.All().Except(DroppedFields)];

    /// <summary>The only fields that planning and writing look at; null for all.</summary>
    internal virtual int[]? NeededFields => null;

    /// <summary>The fields as they are named once the header is fixed too.</summary>
    internal virtual FieldList FixedFields => Table.Fields;

    /// <summary>Called on any thread, and perhaps more than once for the same rows.</summary>
    internal virtual EditList Plan(Batch batch) => new();

    /// <summary>
    /// The edits that add and remove fields in one row of a multi-row header. Null if no field is added or removed.
    /// </summary>
    internal RowEdits? EditsOfHeaderRow(int row)
    {
        if (!DropsOrAddsFields)
            return null;
        var edits = new RowEdits();
        foreach ((int field, string name) in Table.TallHeader!.MovedNames(row, DroppedFields))
            edits.Values[field] = new EditableValue(name);

        // In a lower row, a new name would join the group on its left.
        foreach (string name in row == 0 ? AddedFields : [])
            edits.Add(new Edit(EditKind.AddedValue, default, null, new EditableValue(name), ""));
        return edits;
    }

    /// <summary>The warnings for the user, based on the notes that were made during planning.</summary>
    internal virtual IEnumerable<string> Warnings(FixTotals totals) => [];
}
