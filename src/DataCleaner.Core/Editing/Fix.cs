using DataCleaner.Identity;
using DataCleaner.Tables;

namespace DataCleaner.Editing;

/// <summary>Says what values become, and which records and fields go. By itself it changes nothing.</summary>
public class Fix(Table table)
{
    public Table Table { get; } = table;

    /// <summary>If set, each listed change says which record it is about.</summary>
    public RecordIdentifier? Identifier { get; set; }

    /// <summary>In order, from 0.</summary>
    internal int[] DroppedFields { get; private protected set; } = [];

    /// <summary>The names of fields to add after the last.</summary>
    internal string[] AddedFields { get; private protected set; } = [];

    /// <summary>Piped records that are planned and written after the table's own.</summary>
    internal virtual Table? Appended => null;

    /// <summary>Why a field was kept that would otherwise have gone.</summary>
    internal Spared Spared { get; private protected set; }

    /// <summary>Whether its result is a table of its own, and not a version of the source.</summary>
    internal virtual bool MakesNewTable => false;

    internal virtual MadeType Makes => MadeType.Text;

    /// <summary>Set for a destination that tells numbers and dates from text. A conversion may then change only that.</summary>
    internal bool StoresTypes { get; set; }

    internal bool DropsOrAddsFields => DroppedFields.Length > 0 || AddedFields.Length > 0;

    internal virtual int[] KeptFields => [.. Table.Fields.All().Except(DroppedFields)];

    /// <summary>The only fields that planning and writing look at; null for all.</summary>
    internal virtual int[]? NeededFields => null;

    /// <summary>The fields as they are named once the header is fixed too.</summary>
    internal virtual FieldList FixedFields => Table.Fields;

    /// <summary>Called on any thread, and perhaps more than once for the same rows.</summary>
    internal virtual EditList Plan(Batch batch) => new();

    /// <summary>What keeps a row of a tall header in step with the fields that go and come. Null if none do.</summary>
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

    /// <summary>What the user must be told, from what its plans noted.</summary>
    internal virtual IEnumerable<string> Warnings(FixTotals totals) => [];
}
