using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Changes;

/// <summary>Refuses a list whose Decision field is misspelt, since every row of it would then be applied.</summary>
internal sealed class MisspeltDecision(Table list, ErrorId errorId)
{
    private const string Name = "Decision";

    private readonly int[] _suspects =
        list.Fields.IndexOf(Name) >= 0
            ? []
            : Array.FindAll(list.Fields.All(), field => IsNear(list.Fields.NameOf(field)));

    /// <summary>Division and Precision are near too, so the field must also hold an answer.</summary>
    public void Check(string[] row)
    {
        foreach (int field in _suspects)
        {
            string answer = field < row.Length ? row[field].Trim().ToUpperInvariant() : "";
            if (answer is "FIX" or "KEEP" or "CLEAR" or "MERGE" or "YES" or "NO")
            {
                throw new TableException(
                    errorId,
                    $"The field '{Visible.Text(list.Fields.NameOf(field))}' of {list.Name} seems to hold decisions, "
                        + $"but they count only in a field named {Name}. "
                        + "Nothing was changed. Rename that field, or delete it to apply every row."
                );
            }
        }
    }

    /// <summary>Decision_2 is what a list calls the table's own field of that name.</summary>
    private static bool IsNear(string name) =>
        name is not [.., '_', >= '0' and <= '9']
        && EditDistance.Within(name.Trim().ToUpperInvariant(), Name.ToUpperInvariant(), 2) >= 0;
}
