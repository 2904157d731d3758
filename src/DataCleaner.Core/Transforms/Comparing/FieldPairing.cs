using DataCleaner.Tables;

namespace DataCleaner.Transforms.Comparing;

/// <summary>The fields of two tables, paired by name.</summary>
internal sealed class FieldPairing
{
    public FieldPairing(Table first, Table second, FieldPicker? key, FieldPicker? fields, FieldPicker? excluded)
    {
        int[] added = [.. second.Fields.All().Where(field => first.Fields.IndexOf(second.Fields.NameOf(field)) < 0)];
        var all = new FieldList([.. first.Fields.Names, .. added.Select(second.Fields.NameOf)]);
        int[] chosen =
        [
            .. (fields?.Invoke(all, first.Name) ?? all.All())
                .Except(excluded?.Invoke(all, first.Name) ?? [])
                .OrderBy(field => field),
        ];
        int InSecond(int field) => second.Fields.IndexOf(all.NameOf(field));
        int[] shared = [.. chosen.Where(field => field < first.Fields.Count && InSecond(field) >= 0)];
        Removed = [.. chosen.Where(field => InSecond(field) < 0)];
        Added = [.. chosen.Where(field => field >= first.Fields.Count).Select(InSecond)];

        int[] keys = key is null ? [] : first.Pick(key);
        int[] secondKeys = second.Fields.Count == 0 ? [] : Array.ConvertAll(keys, InSecond);
        if (Array.IndexOf(secondKeys, -1) is >= 0 and int lacking)
        {
            throw new TableException(
                ErrorId.FieldNotFound,
                $"{second.Name} has no field '{all.NameOf(keys[lacking])}', which is the key. Give a -Key that both tables have."
            );
        }

        byte delimiter = first.Dialect.DelimiterBytes[0];
        First = new ComparedSide(first, keys, shared, fields is null, delimiter);
        Second = new ComparedSide(second, secondKeys, Array.ConvertAll(shared, InSecond), fields is null, delimiter);
    }

    public ComparedSide First { get; }

    public ComparedSide Second { get; }

    /// <summary>Fields of the first table.</summary>
    public int[] Removed { get; }

    /// <summary>Fields of the second table.</summary>
    public int[] Added { get; }
}
